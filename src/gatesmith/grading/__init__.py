"""From answer files to marks. Reading an answer and judging it are separate stages."""
