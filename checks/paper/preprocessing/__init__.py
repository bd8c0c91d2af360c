"""Section 3 and Appendix B."""
