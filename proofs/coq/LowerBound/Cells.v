(** Functions that are a constant or a literal on each cell. A point lies in cell i if its signature
    is [:: i]. The label (k, s) gives the cell the literal x_k ⊕ s if k is live, and else s. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Notation label := (nat * bool)%type.

Definition labels (n : nat) : seq label := [seq (k, s) | k <- upto (n + n), s <- bits].

Lemma labels_gt0 n : (0 < n)%N -> (0 < size (labels n))%N.
Proof. by rewrite size_allpairs size_iota /=; lia. Qed.

Lemma average_labels n g :
  average (labels n) g = sum (upto (n + n)) (fun k => g (k, false) + g (k, true)) / (4 * INR n).
Proof.
rewrite average_allpairs; under average_ext => k do rewrite average_bits.
rewrite /average size_iota sum_scale_r INR_add (_ : 4 * _ = 2 * (INR n + INR n)); last ring.
by rewrite /Rdiv Rinv_mult; ring.
Qed.

(** The points of [xs] take both values at [j]. *)
Definition varies (xs : seq point) (j : nat) : bool :=
  has (fun x => nth false x j) xs && has (fun x => ~~ nth false x j) xs.

Definition is_new (xs : seq point) (x : point) (j : nat) : bool :=
  ~~ varies xs j && varies (x :: xs) j.

Definition fresh (n : nat) (xs : seq point) (x : point) : R :=
  sum (upto n) (fun j => ind (is_new xs x j)).

Section Cells.
Variables (n N : nat) (live : nat -> bool) (sig : point -> seq nat).
Implicit Types (L : nat -> label) (l : label) (h : transcript bool) (x : point).

Definition literal l x : bool := (live l.1 && nth false x l.1) (+) l.2.

Definition value L (s : seq nat) x : bool :=
  match s with [::] => false | [:: i] => literal (L i) x | _ => true end.

Definition labelled L : oracle := fun x => value L (sig x) x.

(** All literals of the variable k get the sign [o k]. *)
Definition orient (o : nat -> bool) l : label := (l.1, if live l.1 then o l.1 else l.2).

Definition members (xs : seq point) (i : nat) : seq point := [seq x <- xs | i \in sig x].

(** How many variables the query [x] newly varies, among the queries that share an index. *)
Definition gain (xs : seq point) x : R :=
  sum (upto N) (fun i => ind (i \in sig x) * fresh n (members xs i) x).

Lemma gain_ge0 xs x : 0 <= gain xs x.
Proof. by apply: sum_ge0 => i; apply/ind_mul_ge0/sum_ge0 => j; apply: ind_ge0. Qed.

Definition seen h (i : nat) (v : bool) := has (fun e => (sig e.1 == [:: i]) && (e.2 == v)) h.
Definition visited h (i : nat) := has (fun e => sig e.1 == [:: i]) h.
Definition is_split h (i : nat) := seen h i false && seen h i true.
Definition split_cells h := filter (is_split h) (upto N).

(** The label [l] explains the answers in cell [i]. *)
Definition suits h (i : nat) l := all (fun e => (sig e.1 == [:: i]) ==> (literal l e.1 == e.2)) h.

Definition options h (i k : nat) : R := ind (suits h i (k, false)) + ind (suits h i (k, true)).

Definition clash L h : bool :=
  has (fun i => has (fun j => (i != j) && ((L i).1 == (L j).1)) (split_cells h)) (split_cells h).

Lemma visitedE h i : visited h i = seen h i false || seen h i true.
Proof. by rewrite -has_predU; apply: eq_has => -[x []] /=; case: (_ == _). Qed.

Lemma agrees_suits L h i : agrees (labelled L) h -> suits h i (L i).
Proof. by apply: sub_all => e; rewrite /labelled; case: (sig _ =P _) => // ->. Qed.

Lemma suits_dead h i k s : ~~ live k -> suits h i (k, s) = ~~ seen h i (~~ s).
Proof.
move=> /negbTE dead; rewrite -all_predC; apply: eq_all => -[x v]; rewrite /literal /= dead.
by case: (sig x == _); case: s; case: v.
Qed.

Lemma suits_unvisited h i l : ~~ visited h i -> suits h i l.
Proof. by rewrite -all_predC; apply: sub_all => e /= /negbTE ->. Qed.

Lemma suits_both h i k : visited h i -> ~~ (suits h i (k, false) && suits h i (k, true)).
Proof.
elim: h => //= -[x v] h IH /=; case: (sig x == _) => //= _.
by rewrite /literal /=; case: (live k && _); case: v; rewrite /= ?andbF.
Qed.

Lemma split_varies h i l : is_split h i -> suits h i l ->
  live l.1 && varies (members (unzip1 h) i) l.1.
Proof.
have met v : suits h i l -> seen h i v -> has (fun x => literal l x == v) (members (unzip1 h) i).
  elim: h => //= -[x b] h IH /= /andP [here /IH {}IH] /orP [/andP [cell /eqP <-]|/IH].
    by rewrite cell in here; rewrite (eqP cell) mem_head /=; apply/orP; left.
  by case: ifP => //= _ ->; rewrite orbT.
move=> /andP [zero one] /met {}met; move: (met _ zero) (met _ one); rewrite /literal /varies.
case: (live _) => /=; last by case: l.2; rewrite /= has_pred0.
case: l.2 => a b; apply/andP; split; [move: a|move: b|move: b|move: a];
  by apply: sub_has => x; case: (nth _ _ _).
Qed.

Lemma options_ge0 h i k : 0 <= options h i k.
Proof. by apply: Rplus_le_le_0_compat; apply: ind_ge0. Qed.

(** In a cell that is not split, a constant explains the answers as well as any variable. *)
Lemma options_dead h i k j : ~~ is_split h i -> ~~ live k ->
  1 <= options h i k /\ options h i j <= options h i k.
Proof.
move=> + dead; rewrite /options !(suits_dead _ _ _ dead) /is_split /=.
have := @suits_both h i j; rewrite visitedE.
by case: (seen h i false) (seen h i true) (suits _ _ _) (suits _ _ _) => -[] [] [] //= both _;
  try lra; have := both isT.
Qed.
End Cells.
