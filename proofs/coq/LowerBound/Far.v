(** With independent signs, many small cells make a function far from unate. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Scores.Points Scores.Distance Scores.Harris.
From Unateness.Library Require Import Sums Averages Numbers Bounds Cube.
From Unateness.LowerBound Require Import Products Vectors Cells.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Far.
Variables (n N : nat) (live : nat -> bool) (sig : point -> seq nat).
Notation mean := (average (vectors (labels n) N)).
Notation f := (labelled live sig).

Definition volume (i : nat) : R := share (cube n) (fun x => sig x == [:: i]).
Definition covered : R := sum (upto N) volume.
Definition mass : R := share (upto n) live * covered.
Definition coarseness : R := sum (upto N) (fun i => volume i ^ 2).

Lemma coarseness_ge0 : 0 <= coarseness.
Proof. by apply: sum_ge0 => i; apply: pow2_ge_0. Qed.

Lemma mass_le1 : mass <= 1.
Proof.
rewrite -[1]Rmult_1_r; apply: Rmult_le_compat; [exact: share_ge0| |exact: share_le1|].
  by apply: sum_ge0 => i; apply: share_ge0.
rewrite /covered /volume /share -average_sum -(cube_const n 1).
by apply: average_mono => x; apply: sum_single_le.
Qed.

Hypothesis n0 : (0 < n)%N.
Hypothesis closed : forall k x, live k -> sig (across k.+1 x) = sig x.

Let load (L : nat -> label) (l : label) := sum (upto N) (fun i => volume i * ind (L i == l)).
Let deviation L l := (load L l - covered / (4 * INR n)) ^ 2.
Let roughness L := sum (upto n) (fun k => deviation L (k, false) + deviation L (k, true)).
Let errors L (g : oracle) i := share (cube n) (fun x => (sig x == [:: i]) && (f L x != g x)).

(** A unate function is wrong on half of each cell whose literal goes against it. *)
Let wrong_sign L g k : unate n g -> (k < n)%N -> live k ->
  exists s, forall i, L i = (k, s) -> volume i <= 2 * errors L g i.
Proof.
move=> /(@unate_tends n g k.+1) + inside alive; rewrite mem_iota => -[//|low rises].
exists (~~ low) => i label; rewrite -[2]/(1 + 1) Rmult_plus_distr_r Rmult_1_l.
rewrite {2}/errors /share -(average_across n k.+1); apply: Rle_trans (share_or _ _ _).
apply: (@share_le (eq_of (seq bool))) => x /mem_cube sized cell.
rewrite /labelled closed // (eqP cell) eqxx /= label /literal /= alive /=.
have flipped : high (across k.+1 x) k.+1 = ~~ high x k.+1 by rewrite high_across // sized.
move: (rises x sized) (rises (across k.+1 x)); rewrite size_across acrossK => + /(_ sized).
move: flipped; rewrite /high /= => ->.
by case: (nth _ _ _); case: (low); case: (g x); case: (g _) => //= up down; auto.
Qed.

Let distance_ge L g : unate n g ->
  mass / 8 - 1 / 1600 - 100 * INR n * roughness L <= distance n (f L) g.
Proof.
move=> tame; have pos := INR_pos n0.
pose wrong (k : nat) := sum (upto N) (fun i => ind (k == (L i).1) * errors L g i).
have : sum (upto n) wrong <= distance n (f L) g.
  rewrite sum_exchange distance_share; apply: Rle_trans (_ : sum (upto N) (errors L g) <= _).
    apply: sum_mono => i; rewrite sum_upto_pick; have : 0 <= errors L g i by apply: share_ge0.
    by case: (_ < n)%N => /=; lra.
  rewrite /errors /share -average_sum; apply: average_mono => x.
  under sum_ext => i do rewrite ind_and.
  by rewrite sum_scale_r -[X in _ <= X]Rmult_1_l; apply/Rmult_le_compat_r/sum_single_le/ind_ge0.
apply: Rle_trans.
apply: Rle_trans (_ : sum (upto n) (fun k => ind (live k) * (covered / (8 * INR n))
  - 1 / (1600 * INR n) - 100 * INR n * (deviation L (k, false) + deviation L (k, true))) <= _).
  rewrite !sum_sub sum_scale_r sum_upto_const sum_scale -/(roughness L) /mass /share /average.
  by rewrite size_iota; apply: Req_le; field; lra.
apply: sum_upto_le => k inside.
have dev0 (s : bool) : 0 <= INR n * deviation L (k, s) by apply/Rmult_le_pos/pow2_ge_0/pos_INR.
case: (boolP (live k)) => [/(wrong_sign L tame inside) [s half]|_] /=; last first.
  have : 0 <= wrong k by apply: sum_ge0 => i; apply/ind_mul_ge0/share_ge0.
  by have := dev0 false; have := dev0 true; have := @div_ge0 1 (1600 * INR n); lra.
have : load L (k, s) <= 2 * wrong k.
  rewrite -sum_scale; apply: sum_mono => i; case: eqP => [label|_].
    by rewrite label eqxx /=; have := half i label; lra.
  by have := ind_mul_ge0 (k == (L i).1) (share_ge0 _ _ : 0 <= errors L g i); rewrite /=; lra.
have : covered / (8 * INR n) - 1 / (1600 * INR n) - 100 * INR n * deviation L (k, s)
    = load L (k, s) / 2
      - 100 * (INR n * (load L (k, s) - covered / (4 * INR n) + / (400 * INR n)) ^ 2).
  by rewrite /deviation; field; lra.
set square := INR n * _ ^ 2; have : 0 <= square by apply/Rmult_le_pos/pow2_ge_0/pos_INR.
by clearbody square; case: (s) (dev0 false) (dev0 true); lra.
Qed.

Let mean_deviation (k : nat) (s : bool) : (k < n)%N ->
  mean (fun L => deviation L (k, s)) <= coarseness / (4 * INR n).
Proof.
move=> inside; have some := labels_gt0 n0; set u := covered / (4 * INR n).
have hit c : average (labels n) (fun l => c * ind (l == (k, s))) = c / (4 * INR n).
  rewrite average_labels (@sum_ext _ _ _ (fun j => ind (j == k) * c)) => [|j].
    by rewrite sum_upto_pick ltn_addr // Rmult_1_l.
  by rewrite !xpair_eqE; case: (j == k) (s) => -[] /=; ring.
have square c l : (c * ind (l == (k, s))) ^ 2 = c ^ 2 * ind (l == (k, s)).
  by case: (l == _) => /=; ring.
pose g i l := volume i * ind (l == (k, s)).
have first : sum (upto N) (fun i => average (labels n) (g i)) = u.
  by rewrite (sum_ext _ (fun i => hit (volume i))) sum_scale_r.
have := vectors_square some N g; rewrite first.
under [X in _ + X]sum_ext => i do rewrite (average_ext _ (square _)) hit.
rewrite sum_scale_r -/coarseness => second.
rewrite (@average_ext _ _ _ (fun L => load L (k, s) ^ 2 - 2 * u * load L (k, s) + u ^ 2)) => [|L].
  rewrite average_add average_sub average_scale vectors_const // (vectors_sum some N g) first.
  by move: second; rewrite /load /g; lra.
by rewrite /deviation -/u; ring.
Qed.

(** A test that rejects far functions rejects a heavy frame's function under most labels. *)
Lemma mostly_rejected (rejects : oracle -> R) : 1 / 20 <= mass -> (forall g, 0 <= rejects g) ->
  (forall g, far n (1 / 200) g -> 2 / 3 <= rejects g) ->
  2 / 3 * (1 - 80000 * INR n * coarseness) <= mean (fun L => rejects (f L)).
Proof.
move=> heavy rejects0 sound; have pos := INR_pos n0.
have : mean roughness <= coarseness / 2.
  rewrite average_sum; pose each := coarseness / (4 * INR n).
  apply: Rle_trans (@sum_upto_le _ _ (fun=> each + each) _) _ => [k inside|].
    by rewrite average_add; apply: Rplus_le_compat; apply: mean_deviation.
  by rewrite sum_upto_const /each; apply: Req_le; field; lra.
move=> /(Rmult_le_compat_l _ _ _ (pos_INR n)) smooth.
apply: Rle_trans (_ : mean (fun L => 2 / 3 + - (320000 / 3 * INR n) * roughness L) <= _).
  by rewrite average_affine ?vectors_gt0 ?labels_gt0 //; lra.
apply: average_mono => L; have := rejects0 (f L).
have : 0 <= INR n * roughness L.
  by apply/Rmult_le_pos/sum_ge0 => [|k]; [lra|apply: Rplus_le_le_0_compat; apply: pow2_ge_0].
case: (Rle_lt_dec (INR n * roughness L) (1 / 160000)) => [small|]; last lra.
suff /sound : far n (1 / 200) (f L) by lra.
by move=> g /(distance_ge L); lra.
Qed.
End Far.
