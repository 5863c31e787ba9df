"""An exam in the formats that learning management systems import."""
