"""The drawing engine: strokes, dimensions, labels and plots. It knows no mechanics."""
