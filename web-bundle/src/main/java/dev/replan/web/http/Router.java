package dev.replan.web.http;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the route of a request. */
public final class Router {
    private final Map<Route, String[]> segments = new LinkedHashMap<>();

    public Router(List<Route> routes) {
        routes.forEach(route -> segments.put(route, route.path().split("/")));
    }

    /**
     * @param path as it was sent, still percent-encoded
     * @throws HttpProblem 404 or 405
     */
    Match find(String method, String path) {
        String[] actual = path.split("/");
        String wanted = method.equals("HEAD") ? "GET" : method;
        Set<String> allowed = new TreeSet<>();
        for (Map.Entry<Route, String[]> candidate : segments.entrySet()) {
            if (fits(candidate.getValue(), actual)) {
                Route route = candidate.getKey();
                if (route.method().equals(wanted)) {
                    return new Match(route, variables(candidate.getValue(), actual));
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw new HttpProblem(404, "There is no such route. " + Route.API + "/openapi.json lists them.");
        }
        String methods = String.join(", ", allowed);
        throw new HttpProblem(405, "This route takes " + methods + ", not " + method + ".", Map.of("Allow", methods));
    }

    private static boolean fits(String[] pattern, String[] actual) {
        return pattern.length == actual.length
                && IntStream.range(0, pattern.length)
                        .allMatch(index -> pattern[index].startsWith("{") || pattern[index].equals(actual[index]));
    }

    private static Map<String, String> variables(String[] pattern, String[] actual) {
        Map<String, String> variables = new HashMap<>();
        for (int index = 0; index < pattern.length; index++) {
            if (pattern[index].startsWith("{")) {
                String name = pattern[index].substring(1, pattern[index].length() - 1);
                variables.put(name, Call.decoded(actual[index].replace("+", "%2B")));
            }
        }
        return variables;
    }

    record Match(Route route, Map<String, String> variables) {}
}
