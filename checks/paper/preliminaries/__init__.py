"""Section 2 and Appendix A."""
