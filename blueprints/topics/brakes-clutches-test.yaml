title: "Topic Test: Brakes and Clutches"
duration: 30 minutes
questions:
  - {topic: brakes-clutches, type: mcq, marks: 1, count: 3}
  - {topic: brakes-clutches, type: msq, marks: 1, count: 1}
  - {topic: brakes-clutches, type: mcq, marks: 2, count: 2}
  - {topic: brakes-clutches, type: nat, marks: 2, count: 4}
