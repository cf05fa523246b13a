package periodica.web.dispatch;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import periodica.formats.Upload;

/** A synthetic fault tree whose gates share so much that it needs all the ways of solving a large one. */
record WarmUpTree(List<String> events, List<Gate> gates) {
    private static final int EVENTS = 200;

    /** A gate takes its inputs from among this many of the events and gates that were defined last. */
    private static final int REACH = 30;

    record Gate(String name, String type, List<String> inputs) {}

    static WarmUpTree random(long seed) {
        Random random = new Random(seed);
        List<String> events =
                IntStream.range(0, EVENTS).mapToObj(event -> "e" + event).toList();
        List<String> names = new ArrayList<>(events.subList(0, REACH));
        List<Gate> gates = new ArrayList<>();
        for (String event : events.subList(REACH, EVENTS)) {
            names.add(event);
            List<String> inputs = random.ints(names.size() - REACH, names.size())
                    .distinct()
                    .limit(random.nextInt(2, 6))
                    .mapToObj(names::get)
                    .toList();
            gates.add(new Gate("g" + gates.size(), random.nextInt(3) == 0 ? "and" : "or", inputs));
            names.add(gates.get(gates.size() - 1).name);
        }
        return new WarmUpTree(events, gates);
    }

    WarmUpCall call() {
        List<?> defined = events.stream()
                .map(event -> Map.of("name", event, "probability", 0.01))
                .toList();
        String top = gates.get(gates.size() - 1).name;
        return WarmUpCall.of(
                "/safety/fault-tree", Map.of("events", defined, "gates", gates, "top", top, "analyses", List.of()));
    }

    Upload openPsa() {
        StringBuilder xml = new StringBuilder("<opsa-mef>\n<define-fault-tree name=\"tree\">\n");
        for (Gate gate : gates) {
            xml.append("<define-gate name=\"" + gate.name + "\">\n<" + gate.type + ">\n");
            gate.inputs.forEach(input -> xml.append("<event name=\"" + input + "\"/>\n"));
            xml.append("</" + gate.type + ">\n</define-gate>\n");
        }
        events.forEach(event -> xml.append(
                "<define-basic-event name=\"" + event + "\"><float value=\"0.01\"/></define-basic-event>\n"));
        byte[] bytes =
                xml.append("</define-fault-tree>\n</opsa-mef>").toString().getBytes(StandardCharsets.UTF_8);
        return new Upload(null, bytes, bytes.length);
    }
}
