package periodica.operator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Generates the scheduled tasks of the synthetic operator's narrowbody fleet, and their history. docs/escalation.md gives their truth. */
final class SimulatedTasks {
    /**
     * @param interval in days if the task has no check, and otherwise in hours
     * @param chance of a significant finding at the proposed interval; the hazard grows with the square of the interval
     * @param lastYear the factor on the hazard in 2025
     */
    private record Task(
            String number,
            String description,
            String check,
            int interval,
            int proposed,
            int cost,
            double chance,
            double lastYear) {}

    private static final List<Task> TASKS = List.of(
            new Task("12-101", "Lubricate the flap tracks", "A", 750, 850, 420, 0.003, 1),
            new Task("24-102", "Test the standby inverter", "A", 750, 850, 180, 0.003, 1),
            new Task("29-103", "Inspect the hydraulic lines", "A", 750, 850, 350, 0.08, 1),
            new Task("32-104", "Inspect the brake hoses", "A", 750, 850, 260, 0.15, 1),
            new Task("36-105", "Inspect the bleed ducts", "A", 750, 850, 300, 0.002, 100),
            new Task("21-201", "Clean the outflow valve", "B", 1500, 1650, 520, 0.002, 1),
            new Task("27-202", "Check the cable tension", "B", 1500, 2000, 640, 0.004, 1),
            new Task("28-203", "Check the fuel tank bonding", "B", 1500, 1650, 700, 0.002, 1),
            new Task("25-301", "Inspect the escape slide covers", "", 120, 135, 90, 0.004, 1));

    private static final String MANDATORY = "28-203";

    private SimulatedTasks() {}

    static Map<String, String> tables(List<Airframe> fleet, long seed) {
        Random random = new Random(seed);
        List<List<?>> rows = new ArrayList<>();
        for (Airframe aircraft : fleet) {
            if (aircraft.type().equals("narrowbody")) {
                TASKS.stream()
                        .collect(Collectors.groupingBy(Task::check, TreeMap::new, Collectors.toList()))
                        .values()
                        .forEach(together -> visit(aircraft, together, random, rows));
            }
        }
        rows.sort(Comparator.comparing(row -> (LocalDate) row.get(0)));
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put(
                "tasks",
                SimulatedOperator.csv(
                        "Task no,Description,Check,Interval,Proposed,Unit,Mandatory,Cost",
                        TASKS.stream()
                                .map(task -> List.of(
                                        task.number,
                                        task.description,
                                        task.check,
                                        task.interval,
                                        task.proposed,
                                        task.check.isEmpty() ? "DY" : "FH",
                                        task.number.equals(MANDATORY) ? "yes" : "no",
                                        task.cost))));
        tables.put("findings", SimulatedOperator.csv("Date done,Reg,Task no,A/C hours,Finding", rows.stream()));
        return tables;
    }

    /** The tasks of a check are done together, after 90% to 98% of their interval. */
    private static void visit(Airframe aircraft, List<Task> tasks, Random random, List<List<?>> rows) {
        int interval = tasks.get(0).interval;
        double total = aircraft.hoursBefore();
        double since = 0.9 * interval * random.nextDouble();
        double due = 0.9 * interval;
        for (LocalDate day = aircraft.first().atDay(1); aircraft.fliesOn(day); day = day.plusDays(1)) {
            total += aircraft.hoursOn(day);
            since += tasks.get(0).check.isEmpty() ? 1 : aircraft.hoursOn(day);
            if (since >= due) {
                for (Task task : tasks) {
                    double hazard = -Math.log1p(-task.chance)
                            * Math.pow(since / task.proposed, 2)
                            * (day.getYear() == 2025 ? task.lastYear : 1);
                    String finding = random.nextExponential() < hazard
                            ? "significant"
                            : random.nextInt(15) == 0 ? "minor" : "nil";
                    rows.add(List.of(day, aircraft.name(), task.number, Math.round(total), finding));
                }
                since = 0;
                due = interval * random.nextDouble(0.9, 0.98);
            }
        }
    }
}
