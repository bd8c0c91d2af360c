(** The sets T and S of Figure 13: their sizes, their laws, and Claim 9.3. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Subsets.
From Unateness Require Import Library.Chance Library.Numbers Library.Bounds Library.Sampling.
From Unateness Require Import Library.Flips Library.Nesting Library.Hitting.
From Unateness Require Import Definitions.Case3Setting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma root_over_inside n level : (0 < n)%N -> (0 < root_over n level <= size (variables n))%N.
Proof.
move=> n0; rewrite root_over_gt0 // size_variables; apply/ceil_leq/div_le; first exact: pow2_gt0.
have n1 := INR_ge1 n0; have := sqrt_ge1 n1; have := pow2_ge1 level.
by have := @sqrt_sqrt (INR n) (pos_INR n); nra.
Qed.

(** |I|/(2^level √n). *)
Definition overlap_rate (n level : nat) (hidden : seq nat) : R :=
  INR (size hidden) / (2 ^ level * sqrt (INR n)).

Lemma overlap_rate_bounds n level hidden : (0 < n)%N -> (0 < size hidden)%N ->
  0 < overlap_rate n level hidden
    <= INR (size hidden) * (INR (root_over n level) / INR (size (variables n))).
Proof.
move=> /INR_ge1 n1 /INR_pos many; have root := sqrt_ge1 n1; have two := pow2_gt0 level.
split; first by apply: div_gt0 => //; nra.
apply: Rmult_le_compat_l; first lra.
rewrite size_variables; apply: le_div; first lra.
apply: Rle_trans (proj1 (root_over_bounds n level)); rewrite -{2}(@sqrt_sqrt (INR n)); last lra.
by apply: Req_le; move: (2 ^ level) two => a ?; field; lra.
Qed.

Section Sets.
Variables (n : nat) (f : oracle) (g : guess).
Hypotheses (n0 : (0 < n)%N) (levels : (guess_t g <= guess_s g)%N).
Notation outer := (root_over n (guess_t g)).
Notation inner := (root_over n (guess_s g)).

Lemma inner_inside pool : pool \in subsets (variables n) outer ->
  [/\ uniq pool, {subset pool <= variables n}, size pool = outer & (0 < inner <= size pool)%N].
Proof.
case/(subsetsP _ _ (variables_uniq n)) => /increasing_uniq once sub ->.
by rewrite root_over_gt0 ?root_over_anti.
Qed.

Lemma chance_both_sets event : chance f (both_sets n g) event
  = average (subsets (variables n) outer) (fun pool =>
      share (subsets pool inner) (fun part => event (pool, part))).
Proof.
have /andP [_ small] := root_over_inside (guess_t g) n0.
rewrite chance_mean mean_bind mean_subset //.
by apply: average_ext_in => pool /inner_inside [_ _ _ /andP [_ ?]]; rewrite mean_bind mean_subset.
Qed.

(** By itself, S is uniform. *)
Lemma chance_inner_set event :
  chance f (both_sets n g) (fun sets => event sets.2)
    = chance f (coin_subset (variables n) inner) event.
Proof.
have /andP [_ ?] := root_over_inside (guess_t g) n0.
have /andP [_ ?] := root_over_inside (guess_s g) n0.
rewrite chance_both_sets chance_mean mean_subset //.
by rewrite -(@subset_of_subset _ inner outer) ?variables_uniq ?root_over_anti.
Qed.

Lemma chance_member i : i \in variables n ->
  chance f (both_sets n g) (fun sets => i \in sets.2) = INR inner / INR n.
Proof.
move=> there; have /andP [_ ?] := root_over_inside (guess_s g) n0.
rewrite (chance_inner_set (fun part => i \in part)) chance_mean mean_subset //.
by rewrite -/(share _ _) share_member ?variables_uniq // size_variables.
Qed.

Lemma member_possible i : i \in variables n ->
  0 < chance f (both_sets n g) (fun sets => i \in sets.2).
Proof. by move/chance_member->; apply: div_gt0; apply: INR_pos; rewrite ?root_over_gt0. Qed.

(** Given T, the chance that S holds [i]. *)
Lemma share_inner pool i : pool \in subsets (variables n) outer ->
  share (subsets pool inner) (fun part => i \in part) = INR inner / INR outer * ind (i \in pool).
Proof.
case/inner_inside=> once _ <- /andP [_ small]; case: (boolP (i \in pool)) => there /=.
  by rewrite share_member //; lra.
by rewrite share_never => [|t /mem_subsets /(_ i) /contra]; [lra|apply].
Qed.

Lemma inner_ratio : 2 ^ guess_t g / 2 ^ guess_s g / 2 <= INR inner / INR outer.
Proof.
have one := INR_ge1 (root_over_gt0 (guess_s g) n0).
have positive := INR_pos (root_over_gt0 (guess_t g) n0).
have [+ _] := root_over_bounds n (guess_s g); have [_ +] := root_over_bounds n (guess_t g).
have := pow2_leq levels; have := pow2_gt0 (guess_t g).
move: (2 ^ guess_t g) (2 ^ guess_s g) (sqrt _) (INR inner) (INR outer) one positive.
move=> T S root s t ? ? ? ? below above; have ? : 0 < T / S by apply: div_gt0; lra.
have ? : T / S <= 1 by apply: div_le; lra.
have ? : T / S * (root / T) = root / S by field; lra.
by apply: le_div => //; nra.
Qed.

Lemma claim_9_3_repaired_proof hidden : uniq hidden -> {subset hidden <= variables n} ->
  Rmin 1 (INR (size hidden) / (2 ^ guess_s g * sqrt (INR n))) / 2
    <= chance f (both_sets n g) (fun sets => has (fun i => i \in sets.2) hidden).
Proof.
move=> once sub; case: (posnP (size hidden)) => [/size0nil ->|some].
  apply: Rle_trans (proj1 (chance_bounds _ _ _)); rewrite INR_0 /Rdiv Rmult_0_l Rmin_right; lra.
have inside := root_over_inside (guess_s g) n0.
have range := overlap_rate_bounds (guess_s g) n0 some.
rewrite (chance_inner_set (fun part => has (fun i => i \in part) hidden)).
apply: Rle_trans (chance_some_good (variables_uniq n) inside (a := 1) once sub _ range _ _) => //.
- rewrite -/(overlap_rate _ _ _) pow1 Rmult_1_l; move: (overlap_rate _ _ _) (proj1 range) => r ?.
  by apply: le_div; [lra|rewrite /Rmin; case: Rle_dec; nra].
- lra.
- move=> i /sub there; case/andP: inside => _ small.
  by rewrite chance_mean mean_subset // -/(share _ _) share_member ?variables_uniq //; lra.
Qed.

Lemma meets_rarely hidden :
  chance f (both_sets n g) (fun sets => has (fun i => i \in sets.2) hidden)
    <= INR (size hidden) * (INR inner / INR n).
Proof.
rewrite (chance_inner_set (fun part => has (fun i => i \in part) hidden)).
have /andP [_ small] := root_over_inside (guess_s g) n0.
by have := chance_meets_le f hidden (variables_uniq n) small; rewrite size_variables.
Qed.
End Sets.
