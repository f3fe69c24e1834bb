package dev.replan.load;

import java.nio.file.Path;
import java.util.Random;

/** Kills a service in mid-stream again and again: twice, or fifty times in the long profile. */
final class Kills {
    private Kills() {}

    static void loseAndDoubleNothing(Path folder, String... options) throws Exception {
        int kills = Rig.LONG ? 50 : 2;
        Random random = new Random(1);
        Server server = Rig.serve(folder, options);
        try {
            Rig.createShop(server);
            try (Senders senders = new Senders(server)) {
                for (int kill = 0; kill < kills; kill++) {
                    senders.awaitMore(20 + random.nextInt(150));
                    server.close();
                    server = Rig.serve(folder, options);
                    senders.turnTo(server);
                }
                senders.awaitMore(20);
                System.out.println(kills + " kills; acknowledged and found once: " + senders.finishAndCheck());
            }
        } finally {
            server.close();
        }
    }
}
