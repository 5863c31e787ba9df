title: "Topic Test: Bending"
duration: 30 minutes
questions:
  - {topic: bending, type: mcq, marks: 1, count: 3}
  - {topic: bending, type: msq, marks: 1, count: 1}
  - {topic: bending, type: mcq, marks: 2, count: 2}
  - {topic: bending, type: nat, marks: 2, count: 4}
