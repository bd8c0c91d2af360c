(** x_1 ⊕ x_2 is in Case 3 at large n. It defeats Figure 13 and Claim 9.3 as printed. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Chance.
From Unateness Require Import Library.Monomials Generated.Counts Generated.Case3 Definitions.Cases.
From Unateness Require Import Library.Growth Definitions.Multiplexers Multiplexer.Cases.
From Unateness Require Import Definitions.Case3Setting Case3.Sets Case3.Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma xor_in_case_3 (ell : bool) N : let g := Guess 1 1 3 ell in exists n,
  [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g (if ell then [:: 1; 2]%N else [:: 2%N])
    & in_case_3 n g].
Proof.
have [right small] := xor_instance (leq_maxr N 200) ell; exists (2 ^ (3 * maxn N 200))%N.
split=> //; last by rewrite (_ : 4 = 2 ^ 2) //; lra.
by apply: leq_trans (ltnW (ltn_expl _ _)) => //; lia.
Qed.

Lemma right_case_3_guess n f eps g hidden C :
  right_guess n f eps g hidden -> in_case_3 n g -> 1 <= C -> case_3_guess n eps C g.
Proof.
case=> /large_gt1 n2 share _ _ valid /andP [ts /ltnW sh] _ weight small C1.
by split; rewrite ?ts //; apply: weight.
Qed.

Lemma never_rejects_as_printed n f eps C g repairs : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g ->
  (guess_t g <= guess_s g)%N -> ~~ CASE_3_MEETS repairs ->
  chance f (case_3 n eps g (paper C) repairs) isSome = 0.
Proof.
move=> n2 share valid levels printed.
apply: chance_never (case_3_runs f C repairs n2 levels share valid) _.
by move=> r d [_ /contra /(_ printed)].
Qed.

(** With |I| = 2 and s = 1, the set S meets I with probability below 3/√n. *)
Lemma pair_rarely_met n f g (i j : nat) b : (0 < n)%N -> guess_s g = 1%N -> guess_t g = 1%N ->
  0 < b -> (3 / b) ^ 2 <= INR n ->
  chance f (both_sets n g) (fun sets => has (fun i => i \in sets.2) [:: i; j]) < b.
Proof.
move=> n0 sE tE b0 large; apply: Rle_lt_trans (meets_rarely f n0 _ _) _; first by rewrite sE tE.
have n1 := INR_ge1 n0; have [_ few] := root_over_bounds n 1; rewrite sE [size _]/= INR_2.
have : 3 <= b * sqrt (INR n) by move: large; by_logs.
have := sqrt_ge1 n1; rewrite -{3}(sqrt_sqrt _ (pos_INR n)); move: few; rewrite pow_1.
move: (sqrt _) (INR _) => root size ? ? ?; apply: (Rmult_lt_reg_r (root * root)); first nra.
by rewrite Rmult_assoc div_mulK; nra.
Qed.

Lemma claim_9_3_refuted_proof b N : 0 < b -> let g := Guess 1 1 3 1 in let hidden := [:: 1; 2]%N in
  exists n, [/\ (N <= n)%N, right_guess n (multiplexer 0) (1 / 4) g hidden, in_case_3 n g &
    chance (multiplexer 0) (both_sets n g) (fun sets => has (fun i => i \in sets.2) hidden)
      < b * Rmax 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n) * log2 (INR n) ^ 2))].
Proof.
move=> b0 g hidden; have [n [far right small]] := xor_in_case_3 true (N + ceil ((3 / b) ^ 2)).+1.
exists n; split=> //; first lia.
apply: Rlt_le_trans (pair_rarely_met _ _ _ _ _ _ b0 _) _ => //; first lia.
  by apply: Rle_trans (ceil_ge _) (INR_leq _); lia.
by rewrite -{1}(Rmult_1_r b); apply: Rmult_le_compat_l (Rmax_l _ _); lra.
Qed.
