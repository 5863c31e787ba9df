title: "Topic Test: Materials"
duration: 30 minutes
questions:
  - {topic: materials, type: mcq, marks: 1, count: 3}
  - {topic: materials, type: msq, marks: 1, count: 1}
  - {topic: materials, type: mcq, marks: 2, count: 2}
  - {topic: materials, type: nat, marks: 2, count: 4}
