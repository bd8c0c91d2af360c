(** Lemma 7.9, on every run: Figure 10 returns true edges, and pays in proportion to them. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Generated.Counts Generated.FindRevealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.FirstOf HighInfluence.Rounds.
From Unateness Require Import HighInfluence.Partitions HighInfluence.UsefulPoints.
From Unateness Require Import HighInfluence.CheckRevealing HighInfluence.GetRevealingEdges.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma tries_le L s k : 1 <= L -> 0 < s -> s * k = 1 -> INR (ceil (L ^ 2 / s)) <= (k + 1) * L ^ 2.
Proof.
move=> L1 s0 sk; have /ceil_bounds := div_ge0 (pow2_ge_0 L) s0.
have -> : L ^ 2 / s = k * L ^ 2 by rewrite -[k * _]Rmult_1_r -[L ^ 2 in LHS]Rmult_1_l -{1}sk;
  field; lra.
by nra.
Qed.

Lemma product_le a b x y : INR a <= x -> INR b <= y -> INR (a * b) <= x * y.
Proof. by rewrite INR_mul; apply: Rmult_le_compat; apply: pos_INR. Qed.

Lemma search_cost_le n : (1 < n)%N -> INR (2 + up_log 2 n) <= 4 * log2 (INR n).
Proof. by move=> n2; have := up_log_le n2; have := log2_ge1 n2; rewrite INR_add INR_2; lra. Qed.

Section RoundCosts.
Variables (n : nat) (f : oracle) (given : seq nat) (m : nat) (alpha C : R) (rep : repairs).
Hypotheses (n2 : (1 < n)%N) (input : search_input n given m alpha).
Notation L := (log2 (INR n)).
Let L1 : 1 <= L := log2_ge1 n2.

Definition enough d (result : option revealed) := if result is Some found then
  [/\ truly_revealed n f given found, INR d <= 80 * INR (size (revealed_variables found))
    & INR (size (revealed_edges found)) <= INR d * (4100 * L ^ 2)] else True.

Lemma always_parts d c : (0 < d)%N -> always n f (coin_partition given (100 * d)) (fun parts e =>
  [/\ are_parts n parts, size parts = (100 * d)%N, perm_eq (flatten parts) given & e = c]) c.
Proof.
case: input => once sub _ _ d0; have r0 : (0 < 100 * d)%N by rewrite muln_gt0.
apply: always_weaken (always_partition _ _ _ once r0) _ => parts e [r same ->]; split=> //.
by apply: are_parts_given same; rewrite ?r.
Qed.

Lemma partition_pays d x : (0 < d)%N -> size x = n ->
  pays n f (try_partition n given C d x) (84022 * L ^ 4) (INR d * (16400 * L ^ 3)) (enough d).
Proof.
move=> d0 xn c; apply: always_bind (always_parts _ d0) _ => parts _ [valid r same ->].
apply: always_bind (check_revealing_runs f C n2 valid _ _ c xn) _; try lra.
move=> accepted e /INR_leq; rewrite !INR_add INR_1 => spent.
have {spent} checked : INR e <= INR c + 84022 * L ^ 4.
  have := product_le (@tries_le L (1 / 4000) 4000 L1 _ _) (@tries_le L (1 / 20) 20 L1 _ _).
  by have := pow_R1_Rle _ 4 L1; lra.
case: accepted => //; rewrite /harvest bindA.
apply: always_bind (get_revealing_edges_runs f C n2 xn valid _ e) _; first lra.
move=> found e' [[along once edges] /INR_leq few /INR_leq spent].
rewrite r in few; rewrite INR_add r in spent; split.
  case: at_leastP => //; rewrite [X in _ * X / 2]INR_hundred => many; split; try lra.
    by split=> //; apply: edges_along_more along => i; rewrite (perm_mem same).
  by have := product_le (Req_le _ _ (INR_hundred d)) (@tries_le L (1 / 20 / 2) 40 L1 _ _); lra.
have := product_le (Req_le _ _ (INR_hundred d))
  (product_le (@tries_le L (1 / 20 / 2) 40 L1 _ _) (search_cost_le n2)).
by lra.
Qed.

Lemma partitions_le : INR (partitions n) <= (20 + 1) * L ^ 2.
Proof. by apply: tries_le => //; lra. Qed.

Lemma point_pays d : (0 < d)%N ->
  pays n f (try_point n given C d) (2 ^ 21 * L ^ 6) (INR d * (16400 * L ^ 3)) (enough d).
Proof.
move=> d0 c; apply: always_bind (always_point _ _ _ _) _ => x _ [xn ->].
have := pow_R1_Rle _ 4 L1; have := pow_R1_Rle _ 6 L1 => L6 L4.
have few : INR (partitions n) * (84022 * L ^ 4) <= 2 ^ 21 * L ^ 6.
  by have := Rmult_le_compat_r (L ^ 4) _ _ _ partitions_le; lra.
apply: always_weaken (pays_first _ _ (partition_pays d0 xn) c) _; first lra.
by rewrite size_iota => -[v e [? ?]|e ?]; [split=> //|]; lra.
Qed.

(** What a round pays, over its degree. *)
Let unit_cost := 16400 * L ^ 3 + 2 ^ 26 * (L ^ 9 / (alpha * INR m)).

Lemma cost_terms : 0 <= L ^ 3 /\ 0 <= L ^ 9 / (alpha * INR m).
Proof. by split; [|apply: div_ge0 (mass_gt0 input)]; apply: pow_le; lra. Qed.

Lemma degree_pays d c : (0 < d)%N -> always n f (try_degree n given m alpha C rep d)
  (fun answer e => INR e <= INR c + INR d * unit_cost /\ oapp (enough d) True answer) c.
Proof.
move=> d0; have [/(Rmult_le_pos _ _ (pos_INR d)) ? /(Rmult_le_pos _ _ (pos_INR d)) ?] := cost_terms.
rewrite /try_degree /unit_cost; case: at_leastP => [small|_]; last by split=> //; lra.
have [_ few] := points_bounds n2 input d0 small; have L6 := pow_R1_Rle _ 6 L1.
have : INR (points n m alpha rep d) * L ^ 6 <= 32 * INR d * L ^ 9 / (alpha * INR m).
  by apply: le_div (mass_gt0 input) _; have := Rmult_le_compat_r (L ^ 6) _ _ _ few; lra.
move=> ?; apply: always_weaken (pays_first _ _ (point_pays d0) c) _; first lra.
by rewrite size_iota => -[v e [? ?]|e ?]; split=> //; lra.
Qed.

Lemma cost_per_variable_ge : 0 <= 160 * unit_cost <= cost_per_variable n m alpha.
Proof. by have := cost_terms; rewrite /unit_cost /cost_per_variable; lra. Qed.

(** The degrees double, so all the rounds cost less than twice the last. *)
Lemma lemma_7_9_queries_proof c : always n f (find_revealing n given m alpha (paper C) rep)
  (fun result d => if result is Some found then
     [/\ truly_revealed n f given found, (0 < size (revealed_variables found))%N,
         INR (size (revealed_edges found))
           <= INR (size (revealed_variables found)) * cost_per_variable n m alpha
       & INR d <= INR c + INR (size (revealed_variables found)) * cost_per_variable n m alpha]
   else INR d <= INR c + INR (size given) * cost_per_variable n m alpha) c.
Proof.
rewrite find_revealing_rounds //; set K := bit_length _; have := cost_per_variable_ge.
have := pos_INR (size given); set S := INR (size given) => S0 unit0.
have top k : (k < K)%N -> INR (2 ^ k) <= S.
  rewrite bit_length_gt => small; apply/INR_leq/(leq_trans small).
  by rewrite /greatest_degree; case: ifP => // _; apply: leq_pred.
set post := fun (result : option revealed) (d : nat) => _.
suff rounds N k e : (k + N <= K)%N -> INR e + unit_cost <= INR c + INR (2 ^ k) * unit_cost ->
    INR (2 ^ k) <= 2 * S + 1 ->
    always n f
      (let* answer := first_of (iota k N) (fun k => try_degree n given m alpha C rep (2 ^ k)) in
       Return (if answer is Some result then result else None)) post e.
  by apply: rounds; rewrite ?INR_1 //; lra.
elim: N k e => [|N IH] k e left spent range.
  by rewrite /=; move: spent range unit0 S0; clear; nra.
have d0 : (0 < 2 ^ k)%N by rewrite expn_gt0.
have /top most : (k < K)%N by move: left; clear; lia.
have d1 := INR_ge1 d0; cbn [iota first_of]; rewrite bindA.
apply: always_bind (degree_pays e d0) _ => -[[found|]|] e' [paid].
- case=> true_edges many few; split=> //; first by apply: ltn_INR; rewrite INR_0; lra.
    have : 4100 * L ^ 2 <= unit_cost.
      by have := cost_terms; have := @pow_leq L 2 3 L1 isT; rewrite /unit_cost; lra.
    by move: few many unit0 d1; move: (L ^ 2); clear; move=> *; nra.
  by move: spent paid many unit0 d1; clear; nra.
- by move=> _ /=; move: spent paid most unit0 d1; clear; nra.
- by move=> _; apply: IH; rewrite ?addSnnS // expnS INR_mul INR_2; lra.
Qed.
End RoundCosts.
