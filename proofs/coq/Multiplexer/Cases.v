(** The hypotheses of each case of Section 5 can be met, at n = 2^(3j) for every j ≥ 200. The
    number of address bits and ε select the case. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Growth.
From Unateness Require Import Library.Monomials Definitions.Edges Definitions.Cases.
From Unateness Require Import Definitions.Case1Setting.
From Unateness Require Import Definitions.Multiplexers Multiplexer.Function Multiplexer.Guess.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Cases.
Variable j : nat.
Hypothesis large : (200 <= j)%N.
Notation n := (2 ^ (3 * j))%N.
Notation L := (log2 (INR n)).
Notation guess_for a := (Guess 1 1 (a + 3) a).
Let big : 600 <= L. Proof. by apply: large_exp2; lia. Qed.
Let logE : L = INR (3 * j). Proof. by rewrite INR_exp2 log2_pow2. Qed.

Lemma data_large a : (2 * j < a)%N -> large_bucket n (guess_for a).
Proof.
move/pow2_leq; rewrite /large_bucket dyadic_cbrt; cbn [guess_ell guess_t].
by rewrite mul2n -addnn -tech_pow_Rmult pow_add; by_logs.
Qed.

(** With ε = 1/4, every data bit has low influence. *)
Lemma data_case_1 a : (2 * j < a < 3 * j)%N ->
  in_case_1 n (multiplexer a) (1 / 2 ^ 2) (guess_for a) (data_bits a).
Proof.
case/andP=> many fits; split; first exact: data_large.
suff : all (low_influence n (multiplexer a) (1 / 2 ^ 2) (guess_for a)) (data_bits a).
  by rewrite all_count => /eqP ->; apply: leq_pmull.
apply/allP => i data; apply/at_leastP; rewrite influence_data ?dyadic_room //.
rewrite /influence_bound dyadic_lambda; cbn [guess_ell].
have : 16 * 3 ^ 13 * L ^ 13 <= cbrt (INR n) by apply: polylog_le_cbrt => //; lra.
have : INR (2 * (3 * j + 2)) <= 3 * L by rewrite INR_mul INR_add -logE INR_2; lra.
have ? : 0 < L by lra.
have ? : 0 < INR (2 * (3 * j + 2)) by apply: INR_pos; lia.
have ? : 0 < INR n by apply: INR_pos; rewrite expn_gt0.
by_logs.
Qed.

Lemma data_m_bound e : m_bound n (guess_for (e + j).+1) = 2 ^ e.
Proof.
rewrite /m_bound dyadic_cbrt; cbn [guess_ell guess_s]; rewrite -tech_pow_Rmult pow_add.
by move: (2 ^ j) (2 ^ e) (pow2_gt0 j) => u v ?; field; lra.
Qed.

Lemma data_subcase e :
  first_subcase n (guess_for (e + j).+1) = at_least (2 ^ e) (2 ^ j * L ^ 2 / 2).
Proof.
rewrite /first_subcase /start_size data_m_bound dyadic_cbrt -{1}(INR_exp2 e) floor_INR pow_1.
suff -> : bit_length (2 ^ e) = e.+1 by rewrite INR_exp2.
by apply/eqP; rewrite eqn_leq leqNgt !bit_length_gt !leq_exp2l // ltnn leqnn.
Qed.

(** Case 1.1 with n/2 data bits, and Case 1.2 with 2n^(2/3) of them. *)
Lemma case_1_instance (first : bool) : exists f eps g hidden,
  [/\ right_guess n f eps g hidden, in_case_1 n f eps g hidden & first_subcase n g = first].
Proof.
pose e := if first then (j + (j - 2))%N else j; pose a := (e + j).+1.
have range : (2 * j < a < 3 * j)%N by rewrite /a /e; case: (first); lia.
exists (multiplexer a), (1 / 2 ^ 2), (guess_for a), (data_bits a).
split; [apply: data_guess; lia|exact: data_case_1|].
rewrite data_subcase /e; have two := pow2_gt0 j; case: (first); apply/at_leastP.
  have : 2 * L ^ 2 <= cbrt (INR n) by apply: polylog_le_cbrt => //; lra.
  rewrite dyadic_cbrt -[X in _ <= 2 ^ X -> _](@subnK 2 j) ?pow_add; last lia.
  by move: (L ^ 2) (2 ^ j) (2 ^ (j - 2)) two => u v w; clear; nra.
have : 4 <= L ^ 2 by move: big; clear; nra.
by move: (L ^ 2) (2 ^ j) two => u v; clear; nra.
Qed.

(** With ε = 1/n^(1/3), no data bit has low influence. *)
Lemma case_2_instance : exists f eps g hidden,
  right_guess n f eps g hidden /\ in_case_2 n f eps g hidden.
Proof.
pose a := (2 * j).+1; exists (multiplexer a), (1 / 2 ^ j), (guess_for a), (data_bits a).
split; first by apply: data_guess; lia.
split; first exact: data_large.
suff : all (predC (low_influence n (multiplexer a) (1 / 2 ^ j) (guess_for a))) (data_bits a).
  by rewrite all_count => /eqP ->; apply: leq_pmull.
apply/allP => i data; apply/at_leastP; rewrite influence_data ?dyadic_room //; last lia.
rewrite /influence_bound dyadic_lambda dyadic_cbrt; cbn [guess_ell].
have two : 2 <= INR (2 * (3 * j + j)) by apply: INR_ge2; lia.
have ? : 0 < INR (2 * (3 * j + j)) by lra.
move=> low; suff : 2 <= 1 by lra.
by move: (a) low => m; move: (pow2_ge1 j) two; by_logs.
Qed.

(** x_1 ⊕ x_2, with ε = 1/4 and I = {1, 2}, or I = {2}. *)
Lemma xor_instance (ell : bool) : let g := Guess 1 1 3 ell in
  right_guess n (multiplexer 0) (1 / 2 ^ 2) g (if ell then [:: 1; 2]%N else [:: 2%N]) /\
  in_case_3 n g.
Proof.
split; first by apply: dyadic_guess; case: ell => //; try lia; move=> i; rewrite !inE; lia.
rewrite /in_case_3 dyadic_cbrt; cbn [guess_ell guess_t].
by have := pow_R1_Rle _ 2 (pow2_ge1 j); case: ell => /=; lra.
Qed.
End Cases.
