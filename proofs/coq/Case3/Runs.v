(** What holds on every run of Figure 13: its result is true, and its queries are few. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Numbers Library.Bounds.
From Unateness Require Import Library.Flips Generated.Counts Generated.Case3.
From Unateness Require Import Definitions.Edges Definitions.Cases Definitions.Searches.
From Unateness Require Import Preliminaries.Violations Preliminaries.Search.
From Unateness Require Import Definitions.Case3Setting Case3.Sets.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma figure_13_lines_proof n eps g profile repairs :
  case_3 n eps g profile repairs =
  assert is_share eps in assert [&& 1 < n, is_share eps & is_guess n g] in
  assert guess_t g <= guess_s g in
  for_each (iota 0 (ceil (case_3_REPEATS profile n eps g))) tt
    (fun _ _ => assert 0 < n in let* pool := outer_set n g in round_on n eps g profile repairs pool)
    (fun=> Return None).
Proof. by []. Qed.

Section Runs.
Variables (n : nat) (f : oracle) (eps C : R) (g : guess) (switches : repairs).
Hypotheses (n2 : 1 < n) (levels : guess_t g <= guess_s g).
Let n0 : 0 < n := ltnW n2.
Let wide := ceil (case_3_WIDE_SEARCHES (paper C) n eps g).
Let narrow := ceil (case_3_NARROW_SEARCHES (paper C) n eps g).
Let sets := ceil (case_3_SETS (paper C) n eps g).
Let repeats := ceil (case_3_REPEATS (paper C) n eps g).

(** Each search costs its own queries, and one more to learn the direction of its edge. *)
Definition round_cost : nat := (wide + sets * narrow) * (draws n + 3).

(** A round returns only a true violation, and only if line 11 is repaired. *)
Definition round_result (t : flow unit (option violation)) : bool :=
  if t is Done r then [&& isSome r, sound n f r & CASE_3_MEETS switches] else true.

Lemma round_runs c : always n f
    (assert 0 < n in let* pool := outer_set n g in round_on n eps g (paper C) switches pool)
    (fun t d => round_result t /\ d <= c + round_cost) c.
Proof.
have /andP [outer0 small] := root_over_inside (guess_t g) n0; apply: always_check => //.
apply: always_bind (always_subset n f c (variables_uniq n) small) _ => pool _ [sub once sized ->].
have valid := are_variables_sub once sub; rewrite -sized in outer0.
apply: always_bind (search_runs f wide C c n2 valid outer0) _ => a d [true_a few spent].
apply: always_bind (by_variable_runs _ _ true_a) _ => _ _ [-> ->].
pose I k found e := all (edge_along n f pool) found /\
  e + size found + k * (narrow * (draws n + 3)) <= c + round_cost.
apply: (always_for (I := I)) => [|k _ found e [true_b left]|found e [true_b left]].
- by split=> //; rewrite size_iota -/sets /round_cost /=; clear -few spent; lia.
- have fits : root_over n (guess_s g) <= size pool by rewrite sized root_over_anti.
  apply: always_check => //; apply: always_bind (always_subset n f e once fits) _.
  move=> part _ [inside distinct filled ->].
  have some : 0 < size part by rewrite filled root_over_gt0.
  have valid_part := are_variables_subset distinct inside valid.
  apply: always_bind (search_runs f narrow C e n2 valid_part some) _.
  move=> more e' [/(edge_along_sub inside) true_more short cost]; split.
    by rewrite all_cat true_b.
  by rewrite size_cat; clear -left short cost; lia.
- apply: always_bind (by_variable_runs _ _ true_b) _ => _ _ [-> ->].
  rewrite mul0n addn0 in left; rewrite /round_result; case: (CASE_3_MEETS switches).
    by have := violation_in_sound true_b true_a; case: violation_in => [v /= ->|].
  by rewrite /violation_in /restrict (@eq_filter _ _ pred0) // filter_pred0.
Qed.

Lemma case_3_runs : (0 < eps <= 1)%R -> is_guess n g ->
  always n f (case_3 n eps g (paper C) switches) (fun r d =>
    [/\ sound n f r, isSome r -> CASE_3_MEETS switches & d <= repeats * round_cost]) 0.
Proof.
move=> /is_shareP share valid.
rewrite figure_13_lines_proof share n2 valid levels; cbn [check andb].
apply: (always_for (I := fun k _ d => d + k * round_cost <= repeats * round_cost)).
- by rewrite size_iota.
- move=> k _ _ c left; apply: always_weaken (round_runs c) _.
  by case=> [_ d [_]|r d [/and3P [? ? ?]]] spent; [|split=> //]; clear -left spent; lia.
- by move=> _ d; rewrite mul0n addn0.
Qed.
End Runs.
