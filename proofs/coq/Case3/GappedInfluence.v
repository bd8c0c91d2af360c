(** The gapped function is rarely 1, so its total influence is small. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Bounds Cube Flips.
From Unateness Require Import Definitions.Edges Definitions.Gapped Preliminaries.EdgeFacts.
From Unateness Require Import Scores.Points Case3.GappedValues.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Local Lemma twice r : 2 * r = r + r. Proof. lra. Qed.

Lemma share_halved n i (P Q : point -> bool) :
  (forall x, size x = n -> P (flip x [:: i]) = ~~ P x /\ Q (flip x [:: i]) = Q x) ->
  share (cube n) (fun x => P x && Q x) = share (cube n) Q / 2.
Proof.
move=> flips; suff : share (cube n) Q = 2 * share (cube n) (fun x => P x && Q x) by lra.
rewrite twice {2}/share -(average_flip n [:: i]) -average_add.
apply: (@average_ext_in (eq_of (seq bool))) => x /mem_cube /flips [-> ->].
by case: (P x); case: (Q x) => /=; lra.
Qed.

(** The share of the points whose bits in an interval all equal [v]. *)
Lemma share_subcube n (v : bool) start k : (0 < start)%N -> (start + k <= n.+1)%N ->
  share (cube n) (fun x => all (fun j => if v then bit x j else ~~ bit x j) (iota start k))
    = 1 / 2 ^ k.
Proof.
elim: k start => [|k IH] start start0 room; first by rewrite /share /= cube_const; lra.
cbn [iota all]; rewrite (@share_halved n start) => [|x xn].
  by rewrite IH //=; [have := pow2_gt0 k => ?; field; lra|lia].
split; first by rewrite bit_flip; [case: (v)|lia].
by apply: eq_in_all => j; rewrite mem_iota => range; rewrite bit_spared ?inE //; lia.
Qed.

Lemma influence_le_ones n f i : influence n f i <= 2 * share (cube n) f.
Proof.
rewrite twice {2}/share -(average_flip n [:: i]); apply: Rle_trans (share_or _ _ _).
apply: (@share_le (eq_of (seq bool))) => x _; rewrite /bichromatic.
by case: (f x); case: (f _).
Qed.

Section Influence.
Variables n s : nat.
Hypotheses (long : (7 <= s)%N) (room : (4 * (s + 5) + 2 <= n)%N).
Let fits : (s + 2 <= n)%N. Proof. lia. Qed.
Notation w := (later_ones n).

Lemma share_full : share (cube n) (fun x => all (bit x) (iota 3 s)) = 1 / 2 ^ s.
Proof. by apply: (@share_subcube n true); lia. Qed.

(** With at most three ones, one of four intervals has none. *)
Lemma share_light : share (cube n) (fun x => (w x <= 3)%N) <= 4 * (1 / 2 ^ (s + 5)).
Proof.
set b := (s + 5)%N; pose blank x k := all (fun j => ~~ bit x j) (iota (3 + k * b) b).
apply: (Rle_trans _ (share (cube n) (fun x => has (blank x) (iota 0 4)))).
  apply: (@share_le (eq_of (seq bool))) => x _; apply: contraLR => /hasPn some; rewrite -ltnNge.
  have more k : (k <= 4 -> k <= count (bit x) (iota 3 (k * b)))%N.
    elim: k => // k IH small; rewrite mulSnr iotaD count_cat -[k.+1]addn1.
    apply: leq_add (IH (ltnW small)) _.
    by rewrite -has_count -[has _ _]negbK -all_predC; apply: some; rewrite mem_iota.
  rewrite /later_ones -(@subnKC (4 * b) (n - 2)); last by rewrite /b; lia.
  by rewrite iotaD count_cat; apply/ltn_addr/more.
apply: Rle_trans (share_has _ _ _) _; rewrite (_ : 4 = INR (size (iota 0 4))).
  apply: sum_le_const => k; rewrite mem_iota => small.
  by apply/Req_le/(@share_subcube n false); nia.
by rewrite /= !S_INR INR_0; lra.
Qed.

Lemma gapped_influence : total_influence n (gapped n s) <= INR n * (5 / 4 * (1 / 2 ^ s)).
Proof.
rewrite -{3}(size_variables n); apply: sum_le_const => i _.
apply: Rle_trans (influence_le_ones _ _ _) _.
have : share (cube n) (gapped n s) <= share (cube n) (fun x => odd (w x) && all (bit x) (iota 3 s))
    + share (cube n) (fun x => (w x <= 3)%N).
  apply: Rle_trans (share_or _ _ _); apply: (@share_le (eq_of (seq bool))) => x _.
  by rewrite /gapped; case: all => [->|/andP [_]] //; rewrite !inE; lia.
rewrite (@share_halved n n) ?share_full => [|x xn].
  have := share_light; rewrite (_ : 1 / 2 ^ (s + 5) = 1 / 2 ^ s / 32); first lra.
  by rewrite pow_add; move: (2 ^ s) (pow2_gt0 s) => u ?; field; lra.
split; last by apply: (full_spared long fits xn) => j; rewrite inE mem_iota; lia.
by rewrite (odd_later_ones long fits) //= mem_iota (_ : (_ <= _ < _)%N = true) ?addbT //; lia.
Qed.
End Influence.
