(** Figure 10 taken apart: a round tries points, and a point tries partitions. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Generated.Counts Generated.FindRevealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.FirstOf.
From Unateness Require Import HighInfluence.UsefulPoints.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma are_parts_given n given parts : uniq given -> {subset given <= variables n} ->
  (0 < size parts)%N -> perm_eq (flatten parts) given -> are_parts n parts.
Proof.
move=> once sub some same; rewrite /are_parts some are_variables_sub ?(perm_uniq same) //.
  by rewrite (perm_mem same) andbT; apply/negP => /sub; rewrite mem_variables ltnn andbF.
by move=> i; rewrite (perm_mem same) => /sub.
Qed.

Section Rounds.
Variables (n : nat) (given : seq nat) (m : nat) (alpha C : R) (rep : repairs).
Notation L := (log2 (INR n)).

Definition harvest d x parts : program (option revealed) :=
  let* found := get_revealing_edges n x parts (1 / 20 / 2) (paper C) in
  Return (if at_least (INR (size (revealed_variables found))) (1 / 4000 * INR (100 * d) / 2)
          then Some found else None).

Definition try_parts d x parts : program (option (option revealed)) :=
  let* accepted := check_revealing n x parts (1 / 4000) (1 / 20) (paper C) in
  if accepted then let* result := harvest d x parts in Return (Some result) else Return None.

Definition try_partition d x := let* parts := coin_partition given (100 * d) in try_parts d x parts.

Definition partitions := ceil (L ^ 2 / (1 / 20)).

Definition try_point d :=
  let* x := coin_point n in first_of (iota 0 partitions) (fun=> try_partition d x).

Definition sigma_star d :=
  if DENSITY rep then INR m * alpha / (16 * INR d * L) else INR m * alpha / (6 * INR d * L).

Definition points d := ceil (L ^ 2 / sigma_star d).

Definition try_degree d :=
  if at_least 1 (sigma_star d) then first_of (iota 0 (points d)) (fun=> try_point d)
  else Return None.

Definition greatest_degree := if DEGREE_RANGE rep then size given else (size given).-1.

Hypotheses (n2 : (1 < n)%N) (input : search_input n given m alpha).

Lemma mass_gt0 : 0 < alpha * INR m.
Proof. by case: input => _ _ /INR_pos ? [? _]; apply: Rmult_lt_0_compat. Qed.

(** All that the proofs need of line 1, with 6 or with 16. *)
Lemma sigma_star_bounds d : (0 < d)%N -> 0 < sigma_star d /\
  6 * (INR d * L * sigma_star d) <= alpha * INR m <= 16 * (INR d * L * sigma_star d).
Proof.
move/INR_pos=> d0; have L1 := log2_ge1 n2; have mass := mass_gt0; rewrite /sigma_star.
case: DENSITY; (split; first by apply: div_gt0; nra); split; field_simplify; lra.
Qed.

Lemma points_bounds d : (0 < d)%N -> sigma_star d <= 1 ->
  L ^ 2 <= INR (points d) * sigma_star d /\ INR (points d) * (alpha * INR m) <= 32 * INR d * L ^ 3.
Proof.
move=> d0 small; have [s0 [_ most]] := sigma_star_bounds d0; have L1 := log2_ge1 n2.
have /ceil_bounds := div_ge0 (pow2_ge_0 L) s0; have := div_mulK (L ^ 2) s0.
rewrite -/(points d) => quotient range; split; first nra.
have few : INR (points d) * sigma_star d <= 2 * L ^ 2 by nra.
have dL : 0 <= INR d * L by have := pos_INR d; nra.
by have := pos_INR (points d); move: most few dL; clear; nra.
Qed.

Lemma find_revealing_rounds : find_revealing n given m alpha (paper C) rep =
  let* answer := first_of (iota 0 (bit_length greatest_degree)) (fun k => try_degree (2 ^ k)) in
  Return (if answer is Some result then result else None).
Proof.
case: (input) => once sub m0 /[dup] /is_shareP share [/is_positiveP alpha0 _].
rewrite /find_revealing (@are_parts_given n given) /= ?cats0 // m0 share n2 alpha0 leq_maxr.
have -> : (maxn (size given) 1 - 1 = (size given).-1)%N by clear; lia.
rewrite (_ : (if DEGREE_RANGE rep then _ else _) = Return greatest_degree);
  last by rewrite /greatest_degree; case: ifP.
apply: (for_each_first _ (wrap := id)) => k; have d0 : (0 < 2 ^ k)%N by rewrite expn_gt0.
rewrite d0 -(INR_hundred (2 ^ k)) ceil_INR -/(sigma_star _) /try_degree; case: at_least => //.
have [/is_positiveP -> _] := sigma_star_bounds d0.
have /is_positiveP -> : 0 < 1 / 20 by lra.
apply: (for_each_first _ (wrap := Done)) => _; rewrite bindA; apply: bind_ext => x.
apply: (for_each_first _ (wrap := Done \o Done)) => _; rewrite bindA; apply: bind_ext => parts.
by rewrite bindA; apply: bind_ext => -[] //; rewrite !bindA.
Qed.
End Rounds.
