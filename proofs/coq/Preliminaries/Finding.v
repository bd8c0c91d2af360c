(** The chance that [search] finds an edge of a given direction along a wanted variable. AE-Search
    returns one variable, so the chances of the variables add up; and an edge has two ends. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Cube Library.Flips Library.Numbers Library.Sampling.
From Unateness Require Import Generated.Counts Generated.Steps Definitions.Edges.
From Unateness Require Import Definitions.Persistence Preliminaries.EdgeFacts Preliminaries.
From Unateness Require Import Preliminaries.Violations Preliminaries.Search.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma findable_points n f given d i :
  share (cube n) (fun x => directed f d x i && findable n f given x i)
    >= 2 * findable_share n f given d i.
Proof.
case: (boolP (i \in variables n)) => [inside|outside].
  apply/Req_ge/share_both_ends => // x sx.
  by rewrite findable_flip directed_flip // sx -mem_variables.
suff : findable_share n f given d i <= edge_share n i (fun=> false).
  rewrite /edge_share (@share_never (eq_of (seq bool))) => [|x _]; last by rewrite andbF.
  by set points := share _ _; have : 0 <= points := share_ge0 _ _; lra.
apply: edge_share_le => x sx /andP [/andP [/(bichromatic_variable sx)]].
by rewrite (negbTE outside).
Qed.

Section Finding.
Variables (n : nat) (f : oracle) (given wanted : seq nat) (d : direction) (C : R).
Hypotheses (large : (256 <= n)%N) (valid : are_variables n given).
Hypotheses (once : uniq wanted) (sub : {subset wanted <= given}).

Lemma search_once : 4 / 3 * sum wanted (findable_share n f given d)
  <= chance f (search n given 1 (paper C)) (finds f d wanted).
Proof.
pose good i x := ind (directed f d x i && findable n f given x i).
apply: (@Rle_trans _ (average (cube n) (fun x => sum wanted (fun i => 2 / 3 * good i x)))).
  rewrite average_sum -sum_scale; apply: sum_mono => i; rewrite average_scale.
  by have := findable_points n f given d i; rewrite /share -/(good i); lra.
rewrite chance_mean mean_search_once; apply: (@average_le (eq_of (seq bool))) => x /mem_cube sx.
apply: (@Rle_trans _ (mean f (ae_search n x given (paper C))
    (fun r => sum wanted (fun i => ind (r == Some i) * good i x)))).
  rewrite mean_sum; apply: sum_le => i /sub there; rewrite mean_scale_r -chance_mean /good.
  case: andP => [[_ edge]|_]; rewrite [ind _]/=; last lra.
  by rewrite !Rmult_1_r; case: (lemma_2_3_repaired C (leq_trans _ large) sx valid there edge).
apply: mean_le => -[j|]; last by rewrite /= sum_scale finds_nil /=; lra.
rewrite (sum_ext _ (h := fun i => ind (i == j) * good i x)) => [|i]; last by rewrite eq_sym.
rewrite sum_pick // -ind_and; apply: ind_le => /and3P [member /andP [_ sign] _].
by apply/hasP; exists j; rewrite //= eqxx sign.
Qed.

Lemma search_misses rounds :
  chance f (search n given rounds (paper C)) (fun found => ~~ finds f d wanted found)
    <= exp (- (4 / 3 * sum wanted (findable_share n f given d) * INR rounds)).
Proof.
apply: Rle_trans (search_repeats _ _ _ _ _ _ _) _; apply/exp_le/Ropp_le_contravar.
exact: Rmult_le_compat_r (pos_INR _) search_once.
Qed.
End Finding.

Lemma search_misses_one n f given i d rounds C :
  (256 <= n)%N -> are_variables n given -> i \in given ->
  chance f (search n given rounds (paper C)) (fun found => ~~ has_edge f d found i)
    <= exp (- (4 / 3 * findable_share n f given d i * INR rounds)).
Proof.
move=> large valid there; rewrite -[findable_share _ _ _ _ _]Rplus_0_r.
apply: Rle_trans (@search_misses n f given [:: i] d C large valid isT _ rounds).
  by apply: chance_le => found; rewrite /finds /= orbF.
by move=> j; rewrite inE => /eqP ->.
Qed.
