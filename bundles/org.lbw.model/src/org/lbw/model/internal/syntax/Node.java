package org.lbw.model.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A parsed formula. Its depth is bounded by the limit on nesting, so it may be walked recursively. */
public sealed interface Node {
    /** A number. */
    record Literal(double value) implements Node {}

    /** A parameter, coordinate, field or result. */
    record Name(Token name) implements Node {}

    /** A function and its arguments. */
    record Call(Token name, List<Node> arguments) implements Node {}

    /** A vector. */
    record Tuple(Token open, List<Node> components) implements Node {}

    /** A sign or a "not". */
    record Prefix(Token operator, Node operand) implements Node {}

    /** A value in a unit. */
    record InUnit(Node value, Token unit) implements Node {}

    /** Operands with operators of one precedence between them, from left to right. */
    record Chain(List<Node> operands, List<Token> operators) implements Node {}

    /** The nodes directly below this one. */
    default List<Node> children() {
        return switch (this) {
            case Literal _, Name _ -> List.of();
            case Call call -> call.arguments();
            case Tuple tuple -> tuple.components();
            case Prefix prefix -> List.of(prefix.operand());
            case InUnit inUnit -> List.of(inUnit.value());
            case Chain chain -> chain.operands();
        };
    }

    /** The names that it uses, from left to right, those of functions aside. */
    default List<Token> names() {
        List<Token> names = new ArrayList<>();
        collectNames(this, names);
        return names;
    }

    /** The names of the functions that it calls. */
    default Stream<String> calls() {
        Stream<String> below = children().stream().flatMap(Node::calls);
        return this instanceof Call call ? Stream.concat(Stream.of(call.name().text()), below) : below;
    }

    private static void collectNames(Node node, List<Token> names) {
        if (node instanceof Name name) {
            names.add(name.name());
        }
        for (Node child : node.children()) {
            collectNames(child, names);
        }
    }
}
