title: "Topic Test: Columns"
duration: 30 minutes
questions:
  - {topic: columns, type: mcq, marks: 1, count: 3}
  - {topic: columns, type: msq, marks: 1, count: 1}
  - {topic: columns, type: mcq, marks: 2, count: 2}
  - {topic: columns, type: nat, marks: 2, count: 4}
