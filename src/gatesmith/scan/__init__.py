"""Read answer sheets from scans and photos. All but `record` and `answers` need the extra `scan`."""
