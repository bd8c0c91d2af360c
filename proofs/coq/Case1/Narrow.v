(** Lines 6 to 11 of Figure 7 find a violation, if some set is likely to catch a variable with a
    known anti-monotone edge, and the searches on such a set are likely to find its other edge. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Mean Library.Chance.
From Unateness Require Import Library.Averages Library.Repetition Generated.Steps Definitions.Edges.
From Unateness Require Import Preliminaries.Violations Definitions.Case1Setting Case1.Passes.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma chance_trials_has f A (items : seq nat) (trial : program A) E :
  chance f (trials items (fun=> trial)) (has E) = 1 - (1 - chance f trial E) ^ size items.
Proof.
suff : chance f (trials items (fun=> trial)) (fun s => ~~ has E s)
  = (1 - chance f trial E) ^ size items.
  by rewrite chance_not => <-; ring.
under chance_ext => s do rewrite -all_predC.
by rewrite -chance_not !chance_mean mean_gather_all mean_bind.
Qed.

Section Narrow.
Variables (n : nat) (f : oracle) (pool : seq nat) (m : nat) (xi : R) (sets rounds : nat).
Variables (counts : profile) (first : seq edge) (wanted : seq nat) (good : seq nat -> bool).
Variables (P : seq nat -> nat -> Prop) (sure : R).
Local Notation draw := (draw_preprocessed n pool m xi counts).
Local Notation searches kept := (search n (with_placeholder n kept) rounds counts).
Local Notation hit := (finds f MONOTONE wanted).
Hypotheses (known : all (has_edge f ANTI_MONOTONE first) wanted) (range : 0 <= sure <= 1).
Hypothesis runs : always n f draw P 0.
Hypothesis meets : forall kept d, P kept d -> good kept -> sure <= chance f (searches kept) hit.

(** The chance of failure, with [k] sets to go. *)
Let failure k := 1 - sure + sure * (1 - chance f draw good) ^ k.

Lemma failure_bounds k : 1 - sure <= failure k <= 1.
Proof.
have := chance_bounds f draw good; rewrite /failure; move: (chance _ _ _) => h ?.
have : 0 <= (1 - h) ^ k <= 1.
  by split; [apply: pow_le|rewrite -[X in _ <= X](pow1 k); apply: pow_incr]; lra.
by move: range; clear; nra.
Qed.

Lemma failure_turn k :
  mean f draw (fun kept => mean f (searches kept) (fun more => ind (~~ hit more) * failure k))
    <= failure k.+1.
Proof.
rewrite (_ : failure k.+1 = failure k + (1 - sure - failure k) * chance f draw good); last first.
  by rewrite /failure -tech_pow_Rmult; ring.
rewrite chance_mean -mean_affine; apply: mean_le_always runs _ => kept d /meets.
rewrite mean_scale_r -chance_mean chance_not.
move: (chance_bounds f (searches kept) hit) (failure_bounds k) range.
by move: (chance _ _ _) (failure k) => x y; case: (good kept) => /= [? ? ? /(_ isT)|? ? ? _]; nra.
Qed.

Lemma narrow_loop_wins :
  sure * chance f (trials (iota 0 sets) (fun=> draw)) (has good)
    <= chance f (narrow_loop n pool m xi sets rounds counts (signed f ANTI_MONOTONE first)) rejects.
Proof.
set loop := narrow_loop _ _ _ _ _ _ _ _; rewrite chance_trials_has.
suff : chance f loop (fun t => ~~ rejects t) <= ind (~~ hit [::]) * failure (size (iota 0 sets)).
  by rewrite chance_not finds_nil /failure [ind _]/=; clear; lra.
rewrite chance_mean; apply: (mean_for_le (W := fun k found => ind (~~ hit found) * failure k)).
  move=> k _ found _; have := failure_turn k.
  move/(Rmult_le_compat_l (ind (~~ hit found)) _ _ (proj1 (ind_bounds _))); apply: Rle_trans.
  rewrite mean_bind -mean_scale; apply: mean_le => kept; rewrite mean_bind -mean_scale.
  by apply: mean_le => more; cbn [mean]; rewrite finds_cat negb_or ind_and; clear; lra.
move=> found; rewrite -chance_mean chance_not /failure pow_O.
case: (boolP (hit found)) => [/hasP [j /(allP known) falls rises]|_].
  by rewrite (compare_wins falls rises) [ind _]/=; clear; lra.
by have := chance_bounds f (compare (signed f ANTI_MONOTONE first) found) rejects;
  rewrite [ind _]/=; clear; lra.
Qed.
End Narrow.
