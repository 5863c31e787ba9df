# A full-length test in GATE's pattern: 65 questions, 100 marks, three hours.
title: "Mock Test: Mechanics of Materials and Machine Design"
duration: 180 minutes
marking: gate
by_syllabus: true
instructions:
  - Only a non-programmable scientific calculator is allowed.
sections:
  - title: Section A
    instructions: Each question carries one mark.
    questions:
      - {type: mcq, marks: 1, count: 19}
      - {type: msq, marks: 1, count: 3}
      - {type: nat, marks: 1, count: 8}
  - title: Section B
    instructions: Each question carries two marks.
    questions:
      - {type: mcq, marks: 2, count: 16}
      - {type: msq, marks: 2, count: 2}
      - {type: nat, marks: 2, count: 17}
