title: "Topic Test: Elasticity"
duration: 30 minutes
questions:
  - {topic: elasticity, type: mcq, marks: 1, count: 3}
  - {topic: elasticity, type: msq, marks: 1, count: 1}
  - {topic: elasticity, type: mcq, marks: 2, count: 2}
  - {topic: elasticity, type: nat, marks: 2, count: 4}
