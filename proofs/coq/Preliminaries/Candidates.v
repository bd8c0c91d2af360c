(** The law of AE-Search's set C, and Claims A.2 and A.3. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Subsets Library.Cube Library.Flips Library.Bounds.
From Unateness Require Import Generated.Counts Generated.AESearch.
From Unateness Require Import Definitions.Edges Definitions.Persistence Definitions.Searches.
From Unateness Require Import Preliminaries.EdgeFacts Preliminaries.Layer Preliminaries.Runs.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** Line 2 of Figure 14, with [L] draws. *)
Fixpoint samples (given : seq nat) (L : nat) : program (seq (seq nat)) :=
  if L is less.+1 then
    let* T := coin_subset given (half (size given)) in
    let* rest := samples given less in Return (T :: rest)
  else Return [::].

Section Law.
Variables (n : nat) (f : oracle) (x : point) (given : seq nat) (C : R).
Hypothesis nonempty : (0 < size given)%N.

Lemma mean_samples L g : mean f (samples given L.+1) g
  = average (layer given) (fun T => mean f (samples given L) (fun rest => g (T :: rest))).
Proof.
by rewrite [samples _ _]/= mean_bind mean_subset ?half_le //; apply: average_ext => T;
  rewrite mean_bind.
Qed.

Lemma samples_avoid L (P : pred (seq nat)) :
  chance f (samples given L) (fun sets => ~~ has P sets) = (1 - share (layer given) P) ^ L.
Proof.
rewrite chance_mean; elim: L => // L IH; rewrite mean_samples [RHS]/= -IH.
rewrite -share_not ?subsets_gt0 ?half_le // Rmult_comm -average_scale; apply: average_ext => T.
by rewrite -mean_scale_r; apply: mean_ext => rest; rewrite /= negb_or ind_and Rmult_comm.
Qed.

Lemma chance_candidates E : chance f (candidates n x (f x) given (paper C)) E
  = chance f (samples given (draws n)) (fun sets => E (intersection (filter (changing f x) sets))).
Proof.
rewrite !chance_mean !mean_check subset_sizeE // -[ceil _]/(draws n) mean_bind.
rewrite (_ : forall g, mean f (gather _ _) g = mean f (samples given (draws n)) g).
  apply: mean_ext => sets; rewrite mean_bind (@mean_gather_filter _ _ _ _ (changing f x)).
    by case: (filter _ _).
  by move=> T g; rewrite mean_check /= eq_bits eq_sym /changing; case: (_ != _).
elim: (draws n) 0%N => // L IH start g; rewrite /= !mean_bind.
by apply: mean_ext => T; rewrite /= !mean_bind IH.
Qed.
End Law.

Section Findable.
Variables (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat) (C : R).
Hypotheses (n2 : (1 < n)%N) (inside : size x = n) (valid : are_variables n given).
Hypotheses (there : i \in given) (edge : findable n f given x i).
Notation delta := (tolerance n).
Notation L := (draws n).
Notation common := (candidates n x (f x) given (paper C)).

Let once := are_variables_uniq valid.
Let nonempty := given_gt0 there.
Let weighs : 1 / 2 <= weight (size given) <= 1 := weight_bounds nonempty.
Let small := tolerance_bounds n2.

Let avoid_le (P : pred (seq nat)) q : 1 - q <= share (layer given) P ->
  chance f (samples given L) (fun sets => ~~ has P sets) <= q ^ L.
Proof.
by rewrite samples_avoid // => ?; apply: pow_incr; have := share_le1 (layer given) P; lra.
Qed.

(** The variable is lost only if no subset with it changes f, or some subset without it does. *)
Lemma claim_A_2_proof :
  chance f common (fun kept => i \notin kept) <= ((1 + delta) / 2) ^ L + 1 - (1 - delta / 2) ^ L.
Proof.
pose useful (T : seq nat) := changing f x T && (i \in T).
pose fatal (T : seq nat) := (i \notin T) && changing f x T.
have no_useful : chance f (samples given L) (fun s => ~~ has useful s) <= ((1 + delta) / 2) ^ L.
  by apply: avoid_le; apply: Rle_trans (often_useful once there edge); nra.
have no_fatal : (1 - delta / 2) ^ L <= chance f (samples given L) (fun s => ~~ has fatal s).
  have : share (layer given) fatal <= (1 - weight (size given)) * delta := rarely_fatal there edge.
  by rewrite samples_avoid // => ?; apply: pow_incr; nra.
rewrite chance_not in no_fatal.
have := chance_or f (samples given L) (fun s => ~~ has useful s) (has fatal).
set either := chance _ _ _; suff : chance f common (fun kept => i \notin kept) <= either by lra.
rewrite chance_candidates //; apply: chance_le => sets; apply: contraR.
rewrite negb_or negbK mem_intersection size_filter -has_count all_filter.
case/andP=> some /hasPn none; rewrite (sub_has _ some) => [|T /andP [] //]; apply/allP => T /none.
by rewrite /fatal /= negb_and negbK implybE orbC.
Qed.

Lemma other_kept (j : nat) : delta <= 1 / 2 -> j \in rem i given ->
  chance f common (fun kept => j \in kept) <= (3 / 4 + delta / 2) ^ L.
Proof.
move=> smaller /(often_apart once there) [often _].
have := often_changing once there edge (fun T => j \notin T); set P := (X in _ <= share _ X).
move=> ?; apply: Rle_trans (avoid_le (P := P) _); last nra.
rewrite chance_candidates //; apply: chance_le => sets.
rewrite mem_intersection all_filter -all_predC => /andP [_]; apply: sub_all => T /=.
by rewrite /P; case: (changing f x T) => //= ->; rewrite andbF.
Qed.

Lemma claim_A_3_proof : delta <= 1 / 2 ->
  chance f common (has (fun j => j != i)) <= (INR (size given) - 1) * (3 / 4 + delta / 2) ^ L.
Proof.
move=> smaller; rewrite -INR_pred // -(size_rem there).
apply: Rle_trans (sum_le_const (fun j => @other_kept j smaller)).
apply: Rle_trans (union_bound _ _ _ (fun (kept : seq nat) j => j \in kept)).
apply: chance_le_always (candidates_costs f C n2 inside valid nonempty _ 0%N) _.
move=> kept _ [[_ sub] _] /hasP [j stays other]; apply/hasP; exists j => //.
by rewrite rem_filter // mem_filter /= other sub.
Qed.

(** Line 4 returns [i] if C has it and nothing else. *)
Lemma alone_is_returned :
  chance f common (fun kept => (i \in kept) && ~~ has (fun j => j != i) kept)
    <= chance f (ae_search n x given (paper C)) (fun r => r == Some i).
Proof.
rewrite [X in _ <= X]chance_check chance_check chance_bind [mean _ (query _) _]/=.
rewrite chance_bind chance_mean.
apply: mean_le_always (candidates_costs f C n2 inside valid nonempty _ 0%N) _.
move=> kept _ [[distinct _] _]; case: andP => [[stays /hasPn alone]|_]; last first.
  exact: (chance_bounds _ _ _).1.
have -> : kept = [:: i].
  rewrite -(filter_pred1_uniq distinct stays); apply/esym/all_filterP/allP => j /alone.
  by rewrite negbK.
rewrite [size _ == _]/= !chance_check /= eq_bits eq_sym.
by case/andP: edge; rewrite /bichromatic => -> _; rewrite /= eqxx; lra.
Qed.

(** The two claims together. *)
Lemma success_by_union : delta <= 1 / 2 ->
  (1 - delta / 2) ^ L - ((1 + delta) / 2) ^ L - (INR (size given) - 1) * (3 / 4 + delta / 2) ^ L
    <= chance f (ae_search n x given (paper C)) (fun r => r == Some i).
Proof.
move/claim_A_3_proof=> other; apply: Rle_trans alone_is_returned.
apply: Rle_trans (chance_and _ _ _ _); have := claim_A_2_proof.
by rewrite !chance_not; lra.
Qed.
End Findable.
