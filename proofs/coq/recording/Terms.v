(** Prints Coq's own terms as JSON, for recording/terms.py. This file is trusted. *)
From Ltac2 Require Import Ltac2.
Import Constr.Unsafe.

Ltac2 rec joined separator parts :=
  match parts with
  | [] => Message.of_string ""
  | part :: rest =>
    match rest with
    | [] => part
    | _ => Message.concat part (Message.concat (Message.of_string separator) (joined separator rest))
    end
  end.

Ltac2 between opening middle closing :=
  joined "" [Message.of_string opening; middle; Message.of_string closing].

Ltac2 quoted text := between """" text """".

Ltac2 node tag parts := between "[" (joined "," (quoted (Message.of_string tag) :: parts)) "]".

Ltac2 full_name reference :=
  node "name" [quoted (joined "." (List.map Message.of_ident (Env.path reference)))].

Ltac2 binder_name binder :=
  match Constr.Binder.name binder with
  | Some name => quoted (Message.of_ident name)
  | None => quoted (Message.of_string "")
  end.

Ltac2 nth_constructor name k := Ind.get_constructor (Ind.data name) k.

(** The inductive type at the end of a type. *)
Ltac2 rec inductive_of type :=
  match kind type with
  | Prod _ body => inductive_of body
  | App head _ => inductive_of head
  | Ind name _ => name
  | _ => Control.throw Not_found
  end.

(** A natural number in digits, if the term is one. *)
Ltac2 rec natural term :=
  match kind term with
  | App head arguments =>
    if Constr.equal head 'S then Option.map (Int.add 1) (natural (Array.get arguments 0)) else None
  | _ => if Constr.equal term 'O then Some 0 else None
  end.

(** [close] binds the variables that are in scope, so that Coq can find the type of a subterm.
    No subterm mentions a hypothesis, so [True] stands in for it. *)
Ltac2 rec json close term :=
  let under binder :=
    let kept :=
      match Constr.Binder.name binder with Some _ => binder | None => Constr.Binder.make None 'True end in
    json (fun inner => close (make (Lambda kept inner))) in
  let binding tag binder body :=
    node tag [binder_name binder; json close (Constr.Binder.type binder); under binder body] in
  match kind term with
  | Rel index => node "variable" [Message.of_int index]
  | Sort _ => node "sort" []
  | Cast inner _ _ => json close inner
  | Prod binder body => binding "forall" binder body
  | Lambda binder body => binding "function" binder body
  | LetIn binder value body =>
    node "let" [binder_name binder; json close value;
                json (fun inner => close (make (LetIn binder value inner))) body]
  | App head arguments =>
    match natural term with
    | Some k => node "natural" [Message.of_int k]
    | None => node "apply" (List.map (json close) (head :: Array.to_list arguments))
    end
  | Constant name _ => full_name (Std.ConstRef name)
  | Ind name _ => full_name (Std.IndRef name)
  | Constructor name _ => full_name (Std.ConstructRef name)
  | Case _ _ _ subject branches =>
    let type := Constr.type (close subject) in
    let name := inductive_of (eval cbv in $type) in
    let arm k branch :=
      node "case" [full_name (Std.ConstructRef (nth_constructor name k)); json close branch] in
    node "match" (json close subject :: List.mapi arm (Array.to_list branches))
  | Fix _ _ binders bodies =>
    if Int.equal (Array.length binders) 1
    then binding "recursion" (Array.get binders 0) (Array.get bodies 0)
    else node "unknown" []
  | _ => node "unknown" []
  end.

Ltac2 say parts := Message.print (between "[" (joined "," (List.map (json (fun t => t)) parts)) "]").

Ltac2 say_type term := say [Constr.type term].

(** The type, and then the body, or the name and type of each constructor. *)
Ltac2 say_definition term :=
  say (Constr.type term ::
    match kind term with
    | Constant name _ => [Std.eval_unfold [(Std.ConstRef name, Std.AllOccurrences)] term]
    | Ind name instance =>
      List.flat_map
        (fun k => let c := make (Constructor (nth_constructor name k) instance) in [c; Constr.type c])
        (List.seq 0 1 (Ind.nconstructors (Ind.data name)))
    | _ => []
    end).
