"""`unateness budget`: bounds on the tester's queries, and where they overtake other testers."""
