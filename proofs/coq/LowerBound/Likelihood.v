(** A transcript without a clash is nearly as likely when the signs of each variable agree as when
    they are independent. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells Biases.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Likelihood.
Variables (n N : nat) (live : nat -> bool) (sig : point -> seq nat) (h : transcript bool).
Hypotheses (n0 : (0 < n)%N) (live_lt : forall k, live k -> (k < n)%N).
Hypothesis sig_lt : forall x i, i \in sig x -> (i < N)%N.
Notation mean := (average (vectors (labels n) N)).
Notation f := (labelled live sig).
Notation is_split := (is_split sig h).
Notation suits := (suits live sig h).
Notation options := (options live sig h).
Notation split_cells := (split_cells N sig h).

Let dead k : k \in iota n n -> ~~ live k.
Proof. by rewrite mem_iota leqNgt => /andP [/(contra (@live_lt k))]. Qed.

Let total i := sum (upto (n + n)) (options i).
Let lean i k := ind (live k) * (ind (suits i (k, true)) - ind (suits i (k, false))).
Let tilt i k := if is_split i then 0 else lean i k / total i.

Let total_ge i : ~~ is_split i -> INR n + sum (upto n) (fun k => Rabs (lean i k)) <= total i.
Proof.
move=> flat; rewrite /total iotaD sum_cat Rplus_comm; apply: Rplus_le_compat.
  apply: sum_mono => k; rewrite /lean /Cells.options.
  by case: (live k) (suits _ _) (suits _ _) => -[] [] /=; split_Rabs; lra.
rewrite -[INR n]Rmult_1_r -{1}(size_iota n n); apply: sum_ge_const => k /dead.
by case/(options_dead k flat).
Qed.

Let total_large i : ~~ is_split i -> INR n <= total i.
Proof. by move/total_ge; have := sum_ge0 (upto n) (fun k => Rabs_pos (lean i k)); lra. Qed.

Let tilt_slight i : slight n (tilt i) (ind (visited sig h i) / INR n).
Proof.
have pos := INR_pos n0; rewrite /slight /tilt; case: (boolP (is_split i)) => [_|flat].
  by rewrite sum_const Rabs_R0; split=> [_|]; [apply: div_ge0 (ind_ge0 _) _|lra].
have large := total_large flat.
have scaled k : Rabs (lean i k / total i) = Rabs (lean i k) / total i.
  by rewrite Rabs_mult (Rabs_pos_eq (/ _)) //; apply/Rlt_le/Rinv_0_lt_compat; lra.
have small k : Rabs (lean i k) <= ind (visited sig h i).
  rewrite /lean; case: (boolP (visited _ _ _)) => [_|/suits_unvisited all].
    by case: (live k) (suits _ _) (suits _ _) => -[] [] /=; split_Rabs; lra.
  by rewrite !all /=; split_Rabs; lra.
split=> [k|]; first by rewrite scaled; apply: div_le_div; split=> //; apply: Rabs_pos.
rewrite (sum_ext _ scaled) sum_scale_r; apply: div_le; first lra.
have := sum_mono (upto n) small; have := total_ge flat; rewrite sum_upto_const.
by case: (visited _ _ _) => /=; lra.
Qed.

(** How much likelier the orientation [o] makes the answers in cell [i]. *)
Let weight i (l : label) o :=
  (if is_split i then 2 * ind (o l.1 == l.2) else 1) * (1 + bias n (tilt i) o).

Let oriented_cell i o : average (labels n) (fun l => ind (suits i (orient live o l)))
  = average (labels n) (fun l => ind (suits i l) * weight i l o).
Proof.
rewrite !average_labels /weight /bias /tilt /orient /=; congr (_ / _).
case: (boolP (is_split i)) => [both|flat].
  rewrite sum_scale; apply: sum_ext => k; case: (boolP (live k)) => [_|dead_k].
    by case: (o k) => /=; ring.
  by case/andP: both => zero one; rewrite !suits_dead //= zero one /=; ring.
under [RHS]sum_ext => k do rewrite -Rmult_plus_distr_r.
rewrite sum_scale_r -/(total i) (@sum_ext _ _ _ (fun k => options i k + lean i k * sign (o k))).
  under [X in 1 + X]sum_ext => k do rewrite Rmult_comm -Rmult_assoc (Rmult_comm (sign _)).
  rewrite sum_add -/(total i) sum_scale_r iotaD sum_cat (@sum_ext_in _ (iota n n) _ (fun=> 0)).
    by rewrite (sum_const (iota n n)); field; have := total_large flat; have := INR_pos n0; lra.
  by move=> k /dead /negbTE; rewrite /lean => -> /=; ring.
by move=> k; rewrite /lean /Cells.options; case: (live k) (o k) => -[] /=; ring.
Qed.

Let outside := all (fun e => (size (sig e.1) == 1%N) || (~~ nilp (sig e.1) == e.2)) h.

Let agrees_cells L :
  ind (agrees (f L) h) = ind outside * product (upto N) (fun i => ind (suits i (L i))).
Proof.
rewrite -ind_all -ind_and; congr ind; apply/idP/andP => [same|[out /allP each]].
  split; last by apply/allP => i _; apply: agrees_suits.
  by apply: sub_all same => e; rewrite /labelled; case: (sig _) => [|? []].
apply/allP => e there; move: (allP out e there) (@sig_lt e.1); rewrite /labelled.
case cell : (sig e.1) => [|i [|]] //= _ /(_ i (mem_head _ _)).
by rewrite -mem_upto => /each /allP /(_ e there); rewrite cell eqxx.
Qed.

Let oriented_chance o : mean (fun L => ind (agrees (f (orient live o \o L)) h))
  = mean (fun L => ind (agrees (f L) h) * product (upto N) (fun i => weight i (L i) o)).
Proof.
have some := labels_gt0 n0; under average_ext => L do rewrite agrees_cells.
under [RHS]average_ext => L do rewrite agrees_cells Rmult_assoc -product_mul.
rewrite !average_scale (vectors_product some N (fun i l => ind (suits i (orient live o l)))).
rewrite (vectors_product some N (fun i l => ind (suits i l) * weight i l o)).
by congr (_ * _); apply: product_ext => i; apply: oriented_cell.
Qed.

Definition loss (L : nat -> label) : R :=
  ind (clash N sig L h) + (2 * INR (size split_cells) + 1) * (INR (size h) / INR n).

Let share_ge0 : 0 <= (2 * INR (size split_cells) + 1) * (INR (size h) / INR n).
Proof.
apply: Rmult_le_pos; last exact/div_ge0/INR_pos/n0/pos_INR.
by have := pos_INR (size split_cells); lra.
Qed.

Lemma loss_ge0 L : 0 <= loss L.
Proof. exact/Rplus_le_le_0_compat/share_ge0/ind_ge0. Qed.

Let few_visited : sum (upto N) (fun i => ind (visited sig h i)) <= INR (size h).
Proof.
apply: Rle_trans (sum_mono _ (fun i => ind_has _ _)) _.
rewrite sum_exchange -[INR _]Rmult_1_r -sum_const; apply: sum_mono => e.
exact: sum_single_le.
Qed.

Let mean_weight L : agrees (f L) h ->
  1 - loss L <= average (vectors bits n) (fun o => product (upto N) (fun i => weight i (L i) o)).
Proof.
move=> same; rewrite /loss; case: (boolP (clash _ _ _ _)) => [_|/hasPn none] /=.
  apply: Rle_trans (_ : 0 <= _); first lra.
  apply: average_ge0 => o; apply: product_ge0 => i; apply: Rmult_le_pos.
    by case: (is_split i); have := ind_ge0 (o (L i).1 == (L i).2); lra.
  by have := bias_ge o (tilt_slight i); lra.
rewrite (@average_ext _ _ _ (fun o =>
  pinned (map L split_cells) o * product (upto N) (fun i => 1 + bias n (tilt i) o))) => [|o].
  apply: Rle_trans (biased_product _ tilt_slight _ _).
  - rewrite size_map sum_scale_r Rplus_0_l; apply/Rplus_le_compat_l/Ropp_le_contravar.
    apply: Rmult_le_compat_l; first by have := pos_INR (size split_cells); lra.
    exact/Rmult_le_compat_r/few_visited/Rlt_le/Rinv_0_lt_compat/INR_pos.
  - rewrite /unzip1 -map_comp map_inj_in_uniq ?filter_uniq ?iota_uniq // => i j I J /= equal.
    by have /hasPn /(_ j J) := none i I; rewrite equal eqxx andbT negbK => /eqP.
  rewrite !all_map; apply/allP => i; rewrite mem_filter => /andP [both _].
  by have /andP [/live_lt] := split_varies both (agrees_suits i same).
by rewrite product_mul /pinned product_map product_filter.
Qed.

Lemma likelihood : mean (fun L => ind (agrees (f L) h) * (1 - loss L))
  <= average (vectors bits n) (fun o => mean (fun L => ind (agrees (f (orient live o \o L)) h))).
Proof.
rewrite (average_ext _ oriented_chance) average_exchange; apply: average_mono => L.
by rewrite average_scale; case: (agrees _ _) (@mean_weight L) => /= [/(_ isT)|_]; lra.
Qed.
End Likelihood.
