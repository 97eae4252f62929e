# A test whose name has "bad" in it must fail, and the others must pass.
sphtri_add_claims(claims.toml PREFIX "my " DIGITS 20)

sphtri_add_check(NAME good-table COMMAND printf "x;y\n2;1.41421\n" ARGS --column "y=sqrt(x)" --digits 5)
sphtri_add_check(NAME bad-table COMMAND printf "x;y\n2;1.41521\n" ARGS --column "y=sqrt(x)" --digits 5)
sphtri_add_check(NAME bad-exit COMMAND sh -c "printf 'x,y\n4,2\n'; exit 3" ARGS --column "y=sqrt(x)")
sphtri_add_check(NAME bad-signal COMMAND sh -c "printf 'x,y\n4,2\n'; kill -PIPE $$" ARGS --column "y=sqrt(x)")
sphtri_add_check(NAME bad-silence COMMAND true ARGS --column "y=sqrt(x)")
sphtri_add_check(NAME bad-program COMMAND no-such-program ARGS --column "y=sqrt(x)")
sphtri_add_check(NAME good-target COMMAND sphtri::cli table "erf(x)" --over x=0:1:3)
