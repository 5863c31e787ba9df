"""A teacher's own picture, in SVG, PNG or JPEG, as a drawing that every renderer can show."""

from gatesmith.drafting.pictures.finding import file_beside
from gatesmith.drafting.pictures.picture import Picture, read_picture

__all__ = ["Picture", "file_beside", "read_picture"]
