"""Test plans, reports and certificates, and the evidence that they carry."""
