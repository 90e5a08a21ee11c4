"""The parts of check_certificate.py, one for each section of models/certificate.md."""
