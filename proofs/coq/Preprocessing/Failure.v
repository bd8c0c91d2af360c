(** How rarely CheckPersistence and Preprocess accept a set with many unsettled points. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Mean Library.Subsets.
From Unateness Require Import Library.Numbers Library.Bounds Library.Cube Library.Flips.
From Unateness Require Import Generated.Counts Generated.Preprocess Definitions.Persistence.
From Unateness Require Import Definitions.Searches Preliminaries.EdgeFacts Preliminaries.
From Unateness Require Import Preprocessing.Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Failure.
Variables (n : nat) (f : oracle) (xi : R).
Hypotheses (n2 : (1 < n)%N) (proper : 0 < xi < 1).
Notation L := (log2 (INR n)).

(** A search along a uniform subset finds an edge as often as the subset changes the value. *)
Lemma search_along_subset order x k (g : option edge -> R) u : are_variables n order ->
  size x = n -> (k <= size order)%N -> g None = u -> (forall e, g (Some e) = 0) ->
  mean f (coin_subset order k) (fun t => mean f (binary_search n x (restrict order t)) g)
    <= u + - u * changes f order x k.
Proof.
move=> valid xn small miss hit; rewrite -average_affine ?subsets_gt0 // -(mean_subset f) //.
apply: mean_le_always (always_subset n f 0 (are_variables_uniq valid) small) _ => t _ [sub _ _ _].
rewrite -[X in _ <= X](mean_const f (binary_search n x (restrict order t))).
apply: mean_le_always (@lemma_2_1_explicit n f x _ 0%N xn (restrict_variables t valid)) _.
move=> r _ [+ _].
rewrite /search_result (@flip_ext x _ t) => [|i _]; last by rewrite mem_filter; apply/andb_idr/sub.
by case: r => [[y i] [-> _ _ _]|->]; rewrite ?eqxx ?hit ?miss /=; lra.
Qed.

Lemma check_persistence_misses order profile : are_variables n order -> (0 < size order)%N ->
  xi <= unsettled n f order ->
  chance f (check_persistence n order xi profile) (pred1 None)
    <= (1 - xi * tolerance n / 2) ^ ceil (check_persistence_ROUNDS profile n xi).
Proof.
move=> valid nonempty many; rewrite chance_mean !mean_check -[X in _ ^ X](size_iota 0).
have ? := tolerance_bounds n2; apply: mean_for => [|_ _ u u0|_ /=]; [nra| |lra].
(* From a point that is not persistent, one of the two sizes often changes the value. *)
apply: (Rle_trans _ (u + - u * tolerance n / 2 * unsettled n f order)); last first.
  have : 0 <= u * tolerance n by nra.
  nra.
rewrite mean_bind mean_point -average_affine ?size_cube ?expn_gt0 //.
apply: (@average_le (eq_of (seq bool))) => x /mem_cube xn.
rewrite mean_bind mean_check; cbn [mean sum_f_R0 predn]; rewrite !mean_bind.
set small := mean _ _ _; set large := mean _ _ _.
have : small <= u + - u * changes f order x (size order %/ 2).
  rewrite /small (mean_ext _ _ (fun t => mean_bind _ _ _ _)).
  by apply: search_along_subset => //=; lia.
have : large <= u + - u * changes f order x (size order %/ 2 + 1).
  rewrite /large (mean_ext _ _ (fun t => mean_bind _ _ _ _)).
  by apply: search_along_subset => //=; lia.
have positive k : 0 <= changes f order x k := share_ge0 _ _.
have := positive (size order %/ 2); have := positive (size order %/ 2 + 1)%N.
rewrite /persistent -[INR 2]/(1 + 1); clear -u0.
by do 2!case: at_leastP => ?; rewrite /=; nra.
Qed.

Lemma claim_B_1_proof order C : are_variables n order -> (0 < size order)%N ->
  xi <= unsettled n f order ->
  chance f (check_persistence n order xi (paper C)) (pred1 None) <= exp (- L ^ 2 / 2).
Proof.
move=> valid nonempty /(check_persistence_misses (paper C) valid nonempty) /Rle_trans; apply.
set p := _ / 2; have L1 := log2_ge1 n2.
have ? : 0 <= p <= 1 by have := tolerance_bounds n2; rewrite /p; nra.
have : p * (L ^ 4 / xi) = L ^ 2 / 2 by rewrite /p /tolerance; field; lra.
have [+ _] := rounds_bounds n2 proper C; move: (L ^ 2) (L ^ 4 / _) => a b *.
by apply: Rle_trans (pow_le_exp _ _) (exp_le _); nra.
Qed.

Lemma unsettled_set s : uniq s -> unsettled n f (set_of s) = unsettled n f s.
Proof.
move=> once; rewrite /unsettled /persistent /changes /subsets /set_of undup_id // size_sort.
by rewrite (sorted_sort leq_trans (sort_sorted leq_total s)).
Qed.

Lemma unsettled_nil : unsettled n f [::] <= 0.
Proof.
have ? := tolerance_bounds n2; apply: (Rle_trans _ (average (cube n) (fun=> 0 + 0 * 0))).
  apply: (@average_le (eq_of (seq bool))) => x _; rewrite /persistent.
  by do 2!case: at_leastP; rewrite /changes /share /average /= ?flip_nil ?eqxx /=; lra.
by rewrite (average_affine (fun=> 0)) ?size_cube ?expn_gt0 //; lra.
Qed.

(** Each call of CheckPersistence is one chance to stop at a set that is not yet good. *)
Lemma preprocess_fails order profile risk : are_variables n order -> 0 <= risk ->
  (forall s, are_variables n s -> (0 < size s)%N -> xi <= unsettled n f s ->
     chance f (check_persistence n s xi profile) (pred1 None) <= risk) ->
  chance f (preprocess n order xi profile) (fun kept => at_least (unsettled n f kept) xi)
    <= INR (size order) * risk.
Proof.
move=> valid risk0 one_call; rewrite chance_mean.
apply: (mean_while (I := fun k s => are_variables n s /\ (size s < k)%N)
                   (W := fun s => INR (size s) * risk)) => [|s []|k s rest [ok enough] later] //.
cbn [mean]; case: posnP => [/size0nil ->|nonempty].
  by have := unsettled_nil; rewrite /= INR_0; case: at_leastP; rewrite /set_of /sort /=; lra.
set bad := ind (at_least (unsettled n f s) xi); rewrite mean_bind.
have less : 0 <= INR (size s).-1 * risk by apply: Rmult_le_pos (pos_INR _) _.
apply: Rle_trans (mean_le_always (h := fun r => INR (size s).-1 * risk + bad * ind (pred1 None r))
  (check_persistence_runs f n2 proper profile 0 ok nonempty) _) _.
  case=> [i _ [[there _] _]|_ _]; last by rewrite /= unsettled_set -/bad; [lra|case/andP: ok].
  rewrite mean_check /= Rmult_0_r Rplus_0_r -(size_rem there); apply: later.
  by split; [exact: are_variables_subseq (rem_subseq _ _) ok|rewrite size_rem // prednK].
rewrite mean_affine -chance_mean -{2}(prednK nonempty) S_INR /bad.
by case: at_leastP => [/(one_call _ ok nonempty)|_] /=; lra.
Qed.
End Failure.

(** From n = 16, the n + 1 calls cost half of the exponent at most. *)
Lemma many_calls n m : (16 <= n)%N -> (m <= n.+1)%N ->
  INR m * exp (- log2 (INR n) ^ 2 / 2) <= exp (- log2 (INR n) ^ 2 / 4).
Proof.
move=> large /INR_leq; rewrite S_INR => few.
have := @log2_ge 4 n large; have := INR_leq large; rewrite !S_INR INR_0.
set L := log2 _ => ? ?; have ln2 : ln 2 <= 9 / 10.
  rewrite -[9 / 10]ln_exp; apply: ln_le; first lra.
  rewrite (_ : 9 / 10 = 3 / 10 + 3 / 10 + 3 / 10) ?exp_plus; last lra.
  by have := exp_ineq1_le (3 / 10); clear; nra.
rewrite (_ : - L ^ 2 / 4 = L ^ 2 / 4 + - L ^ 2 / 2) ?exp_plus; last lra.
apply: Rmult_le_compat_r (Rlt_le _ _ (exp_pos _)) _.
apply: Rle_trans (@exp_le (ln (INR n) + 1 / 4) _ _); last by rewrite ln_log2 -/L; nra.
by rewrite exp_plus exp_ln; have := exp_ineq1_le (1 / 4); nra.
Qed.
