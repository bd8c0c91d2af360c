(** The edges along one variable are disjoint, so one change each removes those of a direction. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Definitions.Edges Definitions.Reports.
From Unateness.Library Require Import Sums Averages Flips.
From Unateness Require Import Preliminaries.EdgeFacts Scores.Distance.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma mend_direction n f d i : (0 < i <= n)%N -> exists g : oracle,
  (forall x : point, size x = n -> ~~ directed g d x i)
  /\ distance n f g = direction_share n f d i / 2.
Proof.
rewrite -mem_variables => there; have inside (x : point) : size x = n -> (0 < i <= size x)%N.
  by move->; rewrite -mem_variables.
exists (fun x => f x (+) (~~ bit x i && directed f d x i)); split=> [x /inside ?|].
  rewrite {1}/directed /bichromatic /has_sign directed_flip // bit_flip //.
  by rewrite /directed /bichromatic /has_sign; case: d (f x) (f (flip _ _)) (bit x i) => -[] [] [].
rewrite /direction_share (share_both_ends there) => [|x /inside /directed_flip //].
rewrite distance_share (_ : forall a, 2 * a / 2 = a) => [|a]; last lra.
by apply: average_ext => x; case: (f x); case: (_ && _).
Qed.
