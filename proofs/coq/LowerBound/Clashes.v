(** Under random labels few cells are split, and two split cells rarely share their variable. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Clashes.
Variables (n N : nat) (live : nat -> bool) (sig : point -> seq nat).
Variable ask : transcript bool -> point.
Hypotheses (n0 : (0 < n)%N) (live_lt : forall k, live k -> (k < n)%N).
Notation mean := (average (vectors (labels n) N)).
Notation f := (labelled live sig).
Notation is_split := (is_split sig).
Notation split_cells := (split_cells N sig).
Notation clash := (clash N sig).
Notation after t L := (run ask (f L) t).
Implicit Types (L : nat -> label) (h : transcript bool).

Let some := labels_gt0 n0.

Lemma unsplit_label h i k : ~~ is_split h i ->
  average (labels n) (fun l => ind (suits live sig h i l) * ind (l.1 == k))
    <= average (labels n) (fun l => ind (suits live sig h i l) * / INR n).
Proof.
move=> flat; have ? := INR_pos n0; rewrite !average_labels.
apply: Rmult_le_compat_r; first by apply/Rlt_le/Rinv_0_lt_compat; lra.
under sum_ext => j do rewrite /= -Rmult_plus_distr_r Rmult_comm.
under [X in _ <= X]sum_ext => j do rewrite -Rmult_plus_distr_r.
rewrite sum_upto_pick sum_scale_r -/(options live sig h i k) iotaD sum_cat; apply: le_div => //.
have := sum_ge0 (upto n) (options_ge0 live sig h i).
have : INR (size (iota n n)) * options live sig h i k <= sum (iota n n) (options live sig h i).
  apply: sum_ge_const => j; rewrite mem_iota leqNgt => /andP [/(contra (@live_lt j)) dead _].
  by case: (options_dead k flat dead).
have := Rmult_le_pos _ _ (pos_INR n) (options_ge0 live sig h i k).
by rewrite size_iota add0n /options; case: (k < _)%N => /=; lra.
Qed.

(** Given the run so far, a cell that is not split hides its variable. *)
Lemma unsplit_hides h i (target : (nat -> label) -> nat) : (i < N)%N ->
  (~~ is_split h i -> forall L l, target (put L i l) = target L) ->
  mean (fun L => ind (agrees (f L) h) * ind (~~ is_split h i && ((L i).1 == target L)))
    <= mean (fun L => ind (agrees (f L) h) * / INR n).
Proof.
move=> inside; case: (boolP (is_split h i)) => [_ _|flat /(_ isT) same].
  apply: average_mono => L; apply/Rmult_le_compat_l; first exact: ind_ge0.
  exact/Rlt_le/Rinv_0_lt_compat/INR_pos.
apply: (redraw_le some inside) => L.
have parts l : ind (agrees (f (put L i l)) h)
    = ind (all (fun e => (sig e.1 == [:: i]) || (f L e.1 == e.2)) h) * ind (suits live sig h i l).
  rewrite -ind_and -all_predI; congr ind; apply: eq_all => -[x v]; rewrite /labelled /=.
  case: (sig x) => [|j [|? ?]]; rewrite /= ?eqseq_cons ?andbF /= ?andbT // /put.
  by case: (j == i); rewrite /= ?andbT.
under average_ext => l do rewrite parts same put_same Rmult_assoc.
under [X in _ <= X]average_ext => l do rewrite parts Rmult_assoc.
by rewrite !average_scale; apply/Rmult_le_compat_l/unsplit_label/flat/ind_ge0.
Qed.

(** The next query falls in a cell of [P], which is not split and whose variable is a target. *)
Let hits (P : point -> nat -> bool) m Q target L h := sum (upto N) (fun i =>
  ind (P (ask h) i) * sum (upto m) (fun j =>
    ind (Q h i j) * ind (~~ is_split h i && ((L i).1 == target j L)))).

Let mean_hits t P m Q target :
  (forall h i j L l, Q h i j = true -> ~~ is_split h i -> target j (put L i l) = target j L) ->
  mean (fun L => hits P m Q target L (after t L))
    <= mean (fun L => sum (upto N) (fun i =>
         ind (P (ask (after t L)) i) * sum (upto m) (fun j => ind (Q (after t L) i j)))) / INR n.
Proof.
move=> same; apply: Rle_trans (@average_run_le _ _ ask _ _ f (fun _ _ => mem_bools _) t
  (hits P m Q target) (fun _ h => sum (upto N) (fun i =>
    ind (P (ask h) i) * sum (upto m) (fun j => ind (Q h i j) * / INR n))) _) _ => [h|].
  apply: weighted_sum_le => i inside _; apply: weighted_sum_le => j _ Qj.
  by apply: unsplit_hides => // flat L l; apply: same Qj flat.
rewrite /Rdiv -average_scale_r; apply/Req_le/average_ext => L; rewrite -sum_scale_r.
by apply: sum_ext => i; rewrite sum_scale_r Rmult_assoc.
Qed.

Definition spread (q : nat) : R :=
  sum (upto q) (fun t => mean (fun L => gain n N sig (unzip1 (after t L)) (ask (after t L)))).

Lemma spread_le t q : (t <= q)%N -> spread t <= spread q.
Proof.
move=> /subnKC <-; rewrite /spread iotaD sum_cat -[X in X <= _]Rplus_0_r.
by apply/Rplus_le_compat_l/sum_ge0 => u; apply: average_ge0 => L; apply: gain_ge0.
Qed.

(** The number of indices whose queries have varied the variable of their label. *)
Let exposed L h :=
  sum (upto N) (fun i => ind (live (L i).1 && varies (members sig (unzip1 h) i) (L i).1)).

Let mean_exposed t : mean (fun L => exposed L (after t L)) <= spread t / INR n.
Proof.
elim: t => [|t IH].
  apply: Rle_trans (_ : mean (fun=> 0) <= _); last by rewrite average_zero /spread /=; lra.
  apply: average_mono => L; rewrite /exposed /=.
  under sum_ext => i do rewrite andbF.
  by rewrite sum_const /=; lra.
rewrite /spread sum_uptoS Rdiv_plus_distr.
apply: Rle_trans (Rplus_le_compat _ _ _ _ IH (@mean_hits t (fun x i => i \in sig x) n
  (fun h i => is_new (members sig (unzip1 h) i) (ask h)) (fun k _ => k) _)) => //.
rewrite -average_add; apply: average_mono => L; rewrite -sum_add; apply: sum_mono => i /=.
move: (after t L) (agrees_run ask (f L) t) => h /(agrees_suits i) suited.
case: (i \in _) => /=; last lra.
under sum_ext => k do rewrite ind_and eq_sym -Rmult_assoc Rmult_comm.
rewrite sum_upto_pick /is_new; have /implyP := fun s => split_varies s suited.
case: (live _) (@live_lt (L i).1) => [-> //|_] /=.
  by case: (varies (_ :: _) _); case: (varies _ _); case: (is_split h i) => //= _; lra.
by rewrite -!ind_and Rplus_0_l Rmult_1_l => _; apply: ind_ge0.
Qed.

Lemma mean_splits t q : (t <= q)%N ->
  mean (fun L => INR (size (split_cells (after t L)))) <= spread q / INR n.
Proof.
move=> /spread_le less; apply: Rle_trans (Rle_trans _ _ _ (mean_exposed t) _); last first.
  by apply: Rmult_le_compat_r less; apply/Rlt_le/Rinv_0_lt_compat/INR_pos.
apply: average_mono => L; rewrite size_filter -sum_count; apply: sum_mono => i.
by apply: ind_le => /split_varies; apply; apply/agrees_suits/agrees_run.
Qed.

Let clash_step L h v : ind (clash L ((ask h, v) :: h)) <= ind (clash L h)
  + hits (fun x i => sig x == [:: i]) N (fun h _ => is_split h) (fun j L => (L j).1) L h.
Proof.
rewrite /hits; set row := fun i => ind _ * _.
have row0 i : 0 <= row i by apply/ind_mul_ge0/sum_ge0 => j; apply/ind_mul_ge0/ind_ge0.
have := sum_ge0 (upto N) row0; case: (boolP (clash L h)) => [_|/hasPn none].
  by case: (clash _ _) => /=; lra.
case: (boolP (clash L _)) => /= [/hasP [i I /hasP [j J /andP [ij same]]] _|_]; last lra.
wlog old : i j I J ij same / i \notin split_cells h.
  move=> wlog; case: (boolP (i \in split_cells h)) => [was|]; last exact: (wlog i j).
  apply: (wlog j i); rewrite 1?eq_sym //; apply: contra (none _ was) => also.
  by apply/hasP; exists j; rewrite ?ij.
have kept k : sig (ask h) != [:: k] -> is_split ((ask h, v) :: h) k = is_split h k.
  by rewrite /Cells.is_split /= => /negbTE ->.
move: I J old; rewrite !mem_filter => /andP [I iN] /andP [J jN]; rewrite iN andbT => old.
have cell : sig (ask h) == [:: i] by apply: contraR old => /kept <-.
rewrite kept ?(eqP cell) ?eqseq_cons ?andbT // in J.
rewrite Rplus_0_l; apply: Rle_trans (sum_ge_term iN row0); rewrite /row cell Rmult_1_l.
under sum_ext => k do rewrite -ind_and.
by apply: (sum_ind_ge1 jN); rewrite J old.
Qed.

Lemma mean_clash t q : (t <= q)%N ->
  mean (fun L => ind (clash L (after t L))) <= INR t * (spread q / INR n / INR n).
Proof.
elim: t => [_|t IH /ltnW less].
  rewrite INR_0 Rmult_0_l -(average_zero (vectors (labels n) N)); apply: average_mono => L.
  by rewrite /Cells.clash /Cells.split_cells (@eq_filter _ _ pred0) // filter_pred0 /=; lra.
apply: Rle_trans (average_mono _ (fun L => clash_step L (after t L) _)) _.
rewrite average_add S_INR Rmult_plus_distr_r Rmult_1_l; apply: Rplus_le_compat (IH less) _.
apply: Rle_trans (mean_hits _ _ _ _) _ => [h i j L l yes no|].
  by rewrite put_other //; apply: contraNneq no => <-.
apply: Rmult_le_compat_r; first exact/Rlt_le/Rinv_0_lt_compat/INR_pos.
apply: Rle_trans (mean_splits less); apply: average_mono => L.
rewrite sum_scale_r [X in _ * X]sum_count size_filter -[X in _ <= X]Rmult_1_l.
exact/Rmult_le_compat_r/sum_single_le/pos_INR.
Qed.
End Clashes.
