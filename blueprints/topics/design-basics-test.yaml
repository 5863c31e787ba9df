title: "Topic Test: Basics of Design"
duration: 30 minutes
questions:
  - {topic: design-basics, type: mcq, marks: 1, count: 3}
  - {topic: design-basics, type: msq, marks: 1, count: 1}
  - {topic: design-basics, type: mcq, marks: 2, count: 2}
  - {topic: design-basics, type: nat, marks: 2, count: 4}
