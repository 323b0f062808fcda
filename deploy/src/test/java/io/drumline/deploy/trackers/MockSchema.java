package io.drumline.deploy.trackers;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.GraphqlErrorBuilder;
import graphql.Scalars;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLScalarType;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarInfo;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A GraphQL server over maps. It refuses what the schema does not allow, and gives only what was asked for. */
public final class MockSchema {
    private static final int LONGEST_PAGE = 100;
    private static final TypeResolver BY_NAME = node ->
            node.getSchema().getObjectType((String) node.<Map<?, ?>>getObject().get("__typename"));

    private final GraphQL server;

    /** A field's value that is worked out when it is asked for. */
    @FunctionalInterface
    public interface Resolver {
        Object resolve(Map<String, Object> arguments);
    }

    /** What a resolver returns in place of a value. */
    public record Refusal(String type, String message) {}

    /** @param kept the lines of the schema that this edition has */
    public MockSchema(String name, Predicate<String> kept) {
        try (InputStream file = MockSchema.class.getResourceAsStream("/trackers/" + name + ".graphqls")) {
            String schema = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(kept)
                    .collect(Collectors.joining("\n"));
            RuntimeWiring wiring =
                    RuntimeWiring.newRuntimeWiring().wiringFactory(new Wiring()).build();
            server = GraphQL.newGraphQL(
                            new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(schema), wiring))
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From names and values in turn. A value may be null. */
    public static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            object.put((String) pairs[i], pairs[i + 1]);
        }
        return object;
    }

    public static Resolver resolver(Resolver resolver) {
        return resolver;
    }

    public static Map<String, Object> nodes(List<?> nodes) {
        return object("nodes", nodes);
    }

    /** A refusal's type stands in the error itself, where GitHub puts it. */
    public MockTracker.Response answer(MockTracker.Request request, Map<String, Object> root) {
        Map<String, Object> variables =
                MockTracker.JSON.convertValue(request.body().path("variables"), new TypeReference<>() {});
        JsonNode answer = MockTracker.JSON.valueToTree(server.execute(ExecutionInput.newExecutionInput(
                                request.body().path("query").asText())
                        .variables(variables)
                        .root(root))
                .toSpecification());
        answer.path("errors")
                .forEach(error -> error.withObject("")
                        .put("type", error.at("/extensions/type").asText()));
        return MockTracker.Response.ok(answer);
    }

    private static Object fetch(DataFetchingEnvironment field) {
        Object value = field.<Map<?, ?>>getSource().get(field.getField().getName());
        if (field.getArgumentOrDefault("first", 0) > LONGEST_PAGE) {
            value = new Refusal("EXCESSIVE_PAGINATION", "A page holds at most 100 records.");
        } else if (value instanceof Resolver resolver) {
            value = resolver.resolve(field.getArguments());
        }
        return value instanceof Refusal refusal
                ? DataFetcherResult.newResult()
                        .error(GraphqlErrorBuilder.newError(field)
                                .message(refusal.message())
                                .extensions(Map.of("type", refusal.type()))
                                .build())
                        .build()
                : value;
    }

    private static final class Wiring implements WiringFactory {
        @Override
        public boolean providesScalar(ScalarWiringEnvironment scalar) {
            return !ScalarInfo.isGraphqlSpecifiedScalar(
                    scalar.getScalarTypeDefinition().getName());
        }

        @Override
        public GraphQLScalarType getScalar(ScalarWiringEnvironment scalar) {
            return Scalars.GraphQLString.transform(
                    text -> text.name(scalar.getScalarTypeDefinition().getName()));
        }

        @Override
        public boolean providesTypeResolver(InterfaceWiringEnvironment type) {
            return true;
        }

        @Override
        public boolean providesTypeResolver(UnionWiringEnvironment type) {
            return true;
        }

        @Override
        public TypeResolver getTypeResolver(InterfaceWiringEnvironment type) {
            return BY_NAME;
        }

        @Override
        public TypeResolver getTypeResolver(UnionWiringEnvironment type) {
            return BY_NAME;
        }

        @Override
        public DataFetcher<?> getDefaultDataFetcher(FieldWiringEnvironment field) {
            return MockSchema::fetch;
        }
    }
}
