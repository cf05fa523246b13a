package periodica.fleet;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The usual titles of the chapters of the ATA numbering system (ATA Spec 100 and iSpec 2200). */
public final class AtaTitles {
    private static final Map<String, String> BY_CHAPTER =
            """
            05 Time limits and maintenance checks
            06 Dimensions and areas
            07 Lifting and shoring
            08 Levelling and weighing
            09 Towing and taxiing
            10 Parking and storage
            11 Placards and markings
            12 Servicing
            18 Vibration and noise analysis
            20 Standard practices, airframe
            21 Air conditioning
            22 Auto flight
            23 Communications
            24 Electrical power
            25 Equipment and furnishings
            26 Fire protection
            27 Flight controls
            28 Fuel
            29 Hydraulic power
            30 Ice and rain protection
            31 Indicating and recording systems
            32 Landing gear
            33 Lights
            34 Navigation
            35 Oxygen
            36 Pneumatic
            37 Vacuum
            38 Water and waste
            41 Water ballast
            42 Integrated modular avionics
            44 Cabin systems
            45 Central maintenance system
            46 Information systems
            47 Inert gas system
            49 Auxiliary power unit
            50 Cargo and accessory compartments
            51 Standard practices, structures
            52 Doors
            53 Fuselage
            54 Nacelles and pylons
            55 Stabilisers
            56 Windows
            57 Wings
            60 Standard practices, propeller and rotor
            61 Propellers
            62 Main rotor
            63 Main rotor drive
            64 Tail rotor
            65 Tail rotor drive
            66 Folding blades and pylon
            67 Rotor flight controls
            70 Standard practices, engine
            71 Power plant
            72 Engine
            73 Engine fuel and control
            74 Ignition
            75 Engine air
            76 Engine controls
            77 Engine indicating
            78 Exhaust
            79 Oil
            80 Starting
            81 Turbines
            82 Water injection
            83 Accessory gearboxes
            84 Propulsion augmentation
            """.lines().collect(Collectors.toUnmodifiableMap(line -> line.substring(0, 2), line -> line.substring(3)));

    private AtaTitles() {}

    /** Returns null for a chapter that has no usual title. */
    public static @Nullable String of(String chapter) {
        return BY_CHAPTER.get(chapter);
    }
}
