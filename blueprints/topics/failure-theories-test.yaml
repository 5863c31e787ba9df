title: "Topic Test: Theories of Failure"
duration: 30 minutes
questions:
  - {topic: failure-theories, type: mcq, marks: 1, count: 3}
  - {topic: failure-theories, type: msq, marks: 1, count: 1}
  - {topic: failure-theories, type: mcq, marks: 2, count: 2}
  - {topic: failure-theories, type: nat, marks: 2, count: 4}
