title: "Topic Test: Joints"
duration: 30 minutes
questions:
  - {topic: joints, type: mcq, marks: 1, count: 3}
  - {topic: joints, type: msq, marks: 1, count: 1}
  - {topic: joints, type: mcq, marks: 2, count: 2}
  - {topic: joints, type: nat, marks: 2, count: 4}
