title: "Topic Test: Eccentric Loads"
duration: 30 minutes
questions:
  - {topic: eccentric-loads, type: mcq, marks: 1, count: 3}
  - {topic: eccentric-loads, type: msq, marks: 1, count: 1}
  - {topic: eccentric-loads, type: mcq, marks: 2, count: 2}
  - {topic: eccentric-loads, type: nat, marks: 2, count: 4}
