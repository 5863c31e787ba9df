title: "Topic Test: Curved Beams"
duration: 30 minutes
questions:
  - {topic: curved-beams, type: mcq, marks: 1, count: 3}
  - {topic: curved-beams, type: msq, marks: 1, count: 1}
  - {topic: curved-beams, type: mcq, marks: 2, count: 2}
  - {topic: curved-beams, type: nat, marks: 2, count: 4}
