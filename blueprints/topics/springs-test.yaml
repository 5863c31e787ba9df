title: "Topic Test: Springs"
duration: 30 minutes
questions:
  - {topic: springs, type: mcq, marks: 1, count: 3}
  - {topic: springs, type: msq, marks: 1, count: 1}
  - {topic: springs, type: mcq, marks: 2, count: 2}
  - {topic: springs, type: nat, marks: 2, count: 4}
