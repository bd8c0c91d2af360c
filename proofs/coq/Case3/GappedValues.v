(** The values of the gapped function. Its address is x_3, …, x_(s+2), and a centre is a point with
    no one after x_2. *)
From Unateness Require Import Prelude Library.Cube Library.Flips Library.Sampling.
From Unateness Require Import Definitions.Edges Definitions.Gapped Scores.OddFlips.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Definition first_two_differ (x : point) : bool := bit x 1 (+) bit x 2.

Lemma bit_spared x (t : seq nat) j : 0 < j <= size x -> j \notin t -> bit (flip x t) j = bit x j.
Proof. by move=> inside /negbTE spared; rewrite bit_flipped ?mem_variables // spared addbF. Qed.

Section Gapped.
Variables n s : nat.
Hypotheses (long : 7 <= s) (room : s + 2 <= n).
Notation f := (gapped n s).
Notation w := (later_ones n).
Notation later := (iota 3 (n - 2)).
Notation full x := (all (bit x) (iota 3 s)).
Implicit Types (x : point) (t : seq nat).

Lemma gapped_light x : w x < s -> f x = first_two_differ x && (w x \in [:: 0; 2; 3]).
Proof.
rewrite /gapped all_count size_iota; case: eqP => // filled.
by rewrite /later_ones -(@subnKC s (n - 2)) ?iotaD ?count_cat; lia.
Qed.

Lemma full_spared x t : size x = n -> {in t, forall j, j \notin iota 3 s} ->
  full (flip x t) = full x.
Proof.
move=> xn spared; apply: eq_in_all => j there; apply: bit_spared.
  by move: there; rewrite mem_iota; lia.
by apply: contraL there => /spared.
Qed.

Lemma odd_later_ones x t : size x = n -> uniq t ->
  odd (w (flip x t)) = odd (w x) (+) odd (count (fun j => j \in later) t).
Proof.
move=> xn once; rewrite count_overlap ?iota_uniq //; apply: odd_ones_flip => j.
by rewrite mem_iota mem_variables; lia.
Qed.

(** Flips of zeros after x_2 add to the number of ones. *)
Lemma gapped_raised x t : size x = n -> uniq t -> w x + size t < s ->
  {in t, forall j, 2 < j <= n /\ ~~ bit x j} ->
  f (flip x t) = first_two_differ x && (w x + size t \in [:: 0; 2; 3]).
Proof.
move=> xn once light zeros; have raised : w (flip x t) = w x + size t.
  rewrite -(@count_inside later t) ?iota_uniq // => [|j /zeros]; last by rewrite mem_iota; lia.
  rewrite -count_predUI (@eq_count _ (predI _ _) pred0) ?count_pred0 ?addn0 => [|j]; last first.
    by apply/negP => /andP [+ /zeros [_ /negP]].
  apply: eq_in_count => j; rewrite mem_iota => range /=.
  rewrite bit_flipped ?mem_variables; last lia.
  by case: (boolP (j \in t)) => [/zeros [_ /negbTE ->]|]; rewrite ?addbF ?orbF.
rewrite gapped_light raised // /first_two_differ !bit_spared //; try lia.
  by apply/negP => /zeros [].
by apply/negP => /zeros [].
Qed.

Lemma centre_zeros x j : w x = 0 -> 2 < j <= n -> ~~ bit x j.
Proof.
move=> /eqP; rewrite -leqn0 leqNgt -has_count => /hasPn zeros range.
by apply: zeros; rewrite mem_iota; lia.
Qed.

(** * Edges along x_1 and x_2 *)

Variables (x : point) (i : nat).
Hypotheses (xn : size x = n) (first_two : 0 < i <= 2).

Lemma later_ones_across : w (flip x [:: i]) = w x.
Proof.
by apply: eq_in_count => j; rewrite mem_iota => range; apply: bit_spared; rewrite ?inE; lia.
Qed.

Lemma first_two_across : first_two_differ (flip x [:: i]) = ~~ first_two_differ x.
Proof.
rewrite /first_two_differ !bit_flipped ?mem_variables; try lia.
by case: i first_two => [|[|[|]]] // _; do 2!case: bit.
Qed.

Lemma gapped_edge : bichromatic f x i = (w x \in [:: 0; 2; 3]).
Proof.
have [light|heavy] := ltnP (w x) s.
  rewrite /bichromatic !gapped_light ?later_ones_across // first_two_across.
  by case: first_two_differ; case: (_ \in _).
have out : (w x \in [:: 0; 2; 3]) = false by rewrite !inE; lia.
rewrite /bichromatic /gapped later_ones_across out !andbF full_spared ?eqxx // => j.
by rewrite inE mem_iota; lia.
Qed.
End Gapped.
