# Compiles the proofs where they are. `make proofs`, at the top of the project, does all the rest.
SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v')))
PATHS := -Q . Unateness

.PHONY: all clean always
all: $(SOURCES:.v=.vo)

# If Coq fails, no older .vo may stay beside the new .glob.
%.vo: %.v .version
	@rm -f $@
	coqc -q $(PATHS) -w -notation-overridden,-ambiguous-paths $<

# The kernel alone checks every proof again, those of the libraries included.
.checked: $(SOURCES:.v=.vo)
	coqchk -silent $(PATHS) $(addprefix Unateness.,$(subst /,.,$(SOURCES:.v=)))
	@touch $@

# What one Coq compiled, another cannot read.
.version: always
	@[ "$$(coqc --version)" = "$$(cat $@ 2>/dev/null)" ] || coqc --version > $@

.depend: $(SOURCES)
	@coqdep $(PATHS) $^ > $@

clean:
	find . \( -name '*.vo*' -o -name '*.glob' -o -name '.*.aux' -o -name '.*.cache' \) -delete
	rm -f .checked .depend .started .version

-include .depend
