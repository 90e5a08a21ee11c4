//! Every number that was tuned by measurement, with its unit and its reason. None of them affects whether
//! a bound is valid. The shares of the engines are in `solve/portfolio.rs`.

pub mod portfolio {
    use crate::units::{Bytes, Effort};

    /// Objects, after presolve, up to which an instance is small: the searches may prove it.
    pub const SMALL_OBJECTS: usize = 64;
    /// Finals for each line up to which lines have time to spare, where learning does about as well as the tree.
    pub const FEW_FINALS_PER_LINE: usize = 2;
    /// Objects up to which it is medium: the searches still improve its bound.
    pub const MEDIUM_OBJECTS: usize = 128;
    /// Objects up to which it is large. Beyond, it is huge: a single run of the pooled relaxation takes seconds.
    pub const LARGE_OBJECTS: usize = 20_000;
    /// Objects for each final above which a large instance has few finals, where packing seldom finds the best plan.
    pub const OBJECTS_PER_FEW_FINALS: usize = 10;
    /// Effort of all threads before the later shares apply. Most proofs by learning come within it.
    pub const OPENING: Effort = 1_200_000_000;
    /// The shortest and longest turn. The first is far below the time that a process takes to start.
    pub const SHORTEST_TURN: Effort = 30_000;
    pub const LONGEST_TURN: Effort = 5_000_000;
    /// A turn is the effort so far divided by this, so that no engine waits long against the age of the run.
    pub const TURNS_PER_RUN: usize = 40;
    /// The further shares of a plan search that brought all recent improvements: each suits other instances.
    pub const SUCCESS_BONUS: f64 = 4.0;
    /// The same for the engine that holds the bound, unless the instance is small.
    pub const LEADER_BONUS: f64 = 2.0;
    /// The least part of its share that an engine keeps when its own bound is far behind.
    pub const LEAST_FAVOUR: f64 = 0.15;
    /// The part of the run so far over which an improvement fades to a third.
    pub const MEMORY_OF_SUCCESS: f64 = 0.15;
    /// Where only the bound is wanted, engines that give only plans get this many times less.
    pub const PLAN_SHARE_DIVISOR: u8 = 8;
    /// The instance, its presolved form and its plans, as measured at a million objects.
    pub const BYTES_PER_OBJECT: Bytes = 450;
    /// The same for each dependency.
    pub const BYTES_PER_ARC: Bytes = 48;
    /// The part of the limit that is shared out. The rest is for what the allocator keeps back.
    pub const USABLE_MEMORY_PERCENT: usize = 85;
    /// The engines get this much however low the limit, so that small instances are still proved.
    pub const LEAST_MEMORY: Bytes = 16 << 20;
}

pub mod machine {
    /// The memory limit where nothing else limits the process, in bytes.
    pub const USUAL_MEMORY: u64 = 2000 << 20;
    /// What a process may take beyond its memory limit.
    pub const BEYOND_THE_LIMIT: u64 = 50 << 20;
    /// Address space for the program, its libraries and its helper threads; and for each working thread's stack.
    pub const ADDRESS_SPACE_AT_START: u64 = 40 << 20;
    pub const ADDRESS_SPACE_PER_THREAD: u64 = 33 << 20;
}

pub mod clock {
    use std::time::Duration;

    /// How long past the limit the greedy start may run, so that even a limit of 0 gives a real plan.
    pub const GREEDY_GRACE: Duration = Duration::from_millis(400);
    /// How long a construction that is told to stop gets to hand in what it has.
    pub const HAND_IN: Duration = Duration::from_millis(150);
    /// How long the engine that has ended the run gets to hand in its statistics.
    pub const LAST_TURN: Duration = Duration::from_millis(2);
    /// Time kept back for writing out each step of the plan.
    pub const OUTPUT_PER_STEP: Duration = Duration::from_nanos(1200);
    /// How often the clock and the cancellation are looked at: too soon for a person to notice.
    pub const TICK: Duration = Duration::from_millis(25);
}

pub mod presolve {
    /// Links between objects and finals, in all. Dropping the least urgent only relaxes, and keeps memory linear.
    pub const LINK_BUDGET: usize = 2_000_000;
    /// Links of one object; more rarely change a bound.
    pub const MOST_LINKS: usize = 64;
    /// Rounds that carry every object's description to its users and back. Two tell nearly all objects apart.
    pub const HASH_ROUNDS: usize = 2;
    /// Arcs followed to add up ancestors' work exactly, in well under a second; after that a forest stands in.
    pub const WALK_BUDGET: usize = 8_000_000;
}

pub mod row_order {
    /// Steps above which a schedule gets one pass, without backtracking. No search proves plans that long.
    pub const BACKTRACKING_STEPS: usize = 400;
    /// States visited before the answer is "unknown", a few milliseconds' worth.
    pub const BACKTRACKING_STATES: usize = 20_000;
}

pub mod construction {
    use crate::units::Effort;

    /// Effort that may go into finals that then miss, for each object and line. It keeps a construction linear.
    pub const WASTE_PER_OBJECT: Effort = 24;
    /// Such effort that any instance gets, as it is too little to notice.
    pub const LEAST_WASTE: Effort = 20_000_000;
    /// Unmade ancestors above which a final is passed over once that effort is spent.
    pub const SMALL_FINAL: usize = 64;
    /// Finals of an instance that get an exact split, which is slow.
    pub const BALANCED_FINALS: usize = 8;
    /// The latest gaps of a line that are tried, which keeps a placement's cost constant.
    pub const GAPS_TRIED: usize = 16;
    /// Generations of dependencies that one placement may copy. The cost grows steeply with it.
    pub const COPY_DEPTH: usize = 4;
    /// Parts of two lines that are split anew at once, in all 4,096 ways.
    pub const POOLED_PARTS: usize = 12;
    /// Splits weighed for each part before giving up.
    pub const SPLITS_PER_PART: usize = 200_000;
    /// Splits weighed in all, about a tenth of a second.
    pub const MOST_SPLITS: usize = 30_000_000;
}

pub mod greedy {
    use crate::units::Effort;

    /// Effort after which no further order is tried, so that the other engines start soon.
    pub const MOST_EFFORT: Effort = 60_000_000;
    /// Steps at which a long construction first offers its plan, and again at every fourfold: a short limit gets one.
    pub const FIRST_CHECKPOINT: usize = 16_384;
    /// Time that a unit of copied work must save: none suits idle lines, the second busy ones.
    pub const COPY_WEIGHTS: [f64; 2] = [0.0, 1.5];
}

pub mod annealing {
    /// Temperatures in a run.
    pub const STAGES: usize = 1_000;
    /// A run that the deadline hurries cools this much faster than it must, so that its result is still handed in.
    pub const HURRY: f64 = 1.03;

    /// How a plan search chooses where to begin a run.
    #[derive(Clone, Copy)]
    pub struct Odds {
        /// That it follows a guide which is new to it, and one that it has followed before.
        pub new_guide: f64,
        pub known_guide: f64,
        /// That it otherwise takes the best plan.
        pub incumbent: f64,
    }
}

pub mod local_search {
    use std::ops::Range;

    use super::annealing::Odds;
    use crate::units::Effort;

    /// Steps up to which annealing can rebuild a plan; longer ones it only polishes.
    pub const SHORT_PLAN: usize = 150;
    /// Effort of the first round for each object. Rounds then grow by this part, so that easy instances end early.
    pub const FIRST_ROUND_PER_OBJECT: Effort = 4_000;
    pub const ROUND_GROWTH_DIVISOR: Effort = 4;
    /// Effort of a round on a short plan at most. Several rounds beat one longer.
    pub const LONGEST_SHORT_ROUND: Effort = 60_000_000;
    /// The same on a long plan.
    pub const LONGEST_ROUND: Effort = 400_000_000;
    /// The share of its gains that a kind of round is still credited with at its next turn.
    pub const GAIN_MEMORY: f64 = 0.2;
    /// How many times more the gains of a redesign count than those of annealing. It pays rarely, and then much.
    pub const REDESIGN_PREMIUM: f64 = 50.0;
    /// The least and the largest share of the rounds on a long plan that redesign it.
    pub const REDESIGN_SHARES: Range<f64> = 0.2..0.85;
    /// The part of a round in which a short plan is designed, and the part of that which orders finals on the pooled line.
    pub const SHORT_REDESIGN_DIVISOR: Effort = 8;
    pub const ORDERING_DIVISOR: Effort = 3;

    /// Guides may come faster than rounds, and must not crowd out the other starts.
    pub const ODDS: Odds = Odds { new_guide: 0.5, known_guide: 0.0, incumbent: 0.33 };
    /// The share of a final that a guide must make for a design to take it.
    pub const LEAST_MADE: f64 = 0.4;
    /// The shares of a design's changes that go to its copy weight and its stretch. The rest go to its order.
    pub const COPY_WEIGHT_SHARE: f64 = 0.1;
    pub const STRETCH_SHARE: f64 = 0.1;
    /// Time that a unit of copied work must save, from copying freely to never.
    pub const COPY_WEIGHTS: [f64; 7] = [0.0, 0.2, 0.5, 1.0, 2.0, 4.0, f64::INFINITY];
    /// The share of designs whose finals overlap, and the powers of two by which their intended starts are spread.
    pub const BLENDING_SHARE: f64 = 0.8;
    pub const STRETCH_POWERS: Range<f64> = -1.0..2.5;
    /// The first temperature on the pooled line, in its time for a final, and how far that falls.
    pub const ORDER_HEAT: f64 = 1.5;
    pub const ORDER_COOLING: f64 = 150.0;
    /// The places by which a final is moved in an order, and the share of the finals taken out that stay out.
    pub const ORDER_REACH: usize = 3;
    pub const DROPPING_SHARE: f64 = 0.1;

    /// First temperatures in production times: for a short plan, and as powers of two for a long one. And their fall.
    pub const SHAKING_HEATS: Range<f64> = 0.08..0.5;
    pub const POLISHING_HEAT_POWERS: Range<f64> = -9.0..-5.0;
    pub const COOLING: f64 = 12.0;
    /// Points for each tick of lateness at the start and the end of a run, as powers of two.
    pub const FIRST_LATENESS_POWERS: Range<f64> = 0.0..3.0;
    pub const LAST_LATENESS_POWERS: Range<f64> = 3.0..6.0;
    /// Where a further final is to be fitted in: the factor on the heat, and the points for each tick of lateness.
    pub const FITTING_HEAT: f64 = 8.0;
    pub const FITTING_LATENESS_WEIGHT: f64 = 16.0;
    /// Rows that a row usually moves beyond one for each line, and the share of moves that may go anywhere.
    pub const EXTRA_REACH: usize = 3;
    pub const FAR_SHARE: f64 = 0.25;
    /// The share of the moves that add or drop finals, where that is allowed.
    pub const FINALS_SHARE: f64 = 0.025;
    /// The percentage of the other moves that are of each kind.
    pub const MOVES: [(Move, usize); 10] = [
        (Move::Relocate, 22),
        (Move::RelocateToOtherLine, 12),
        (Move::ChangeLine, 12),
        (Move::SwapRows, 8),
        (Move::SwapObjects, 20),
        (Move::SwapLines, 6),
        (Move::ExchangeLines, 6),
        (Move::Postpone, 6),
        (Move::CopyDependency, 4),
        (Move::DropCopy, 4),
    ];
    /// How likely a copied dependency gets a copy of one of its own, and the rows searched for a copy to drop.
    pub const DEEPER_COPY_SHARE: f64 = 0.4;
    pub const COPY_SEARCH: usize = 8;
    /// How likely a final that is added comes with a second one for one dropped; and otherwise, that one is dropped.
    pub const EXCHANGE_SHARE: f64 = 0.3;
    pub const REPLACING_SHARE: f64 = 0.3;

    #[derive(Clone, Copy)]
    pub enum Move {
        Relocate,
        RelocateToOtherLine,
        ChangeLine,
        SwapRows,
        SwapObjects,
        SwapLines,
        ExchangeLines,
        Postpone,
        CopyDependency,
        DropCopy,
    }
}

pub mod tree {
    use std::ops::Range;

    use crate::units::{Effort, Real};

    /// How long multipliers are tuned for a node.
    #[derive(Clone, Copy)]
    pub struct Patience {
        pub rounds: usize,
        /// A round that closes less of the gap than this has stalled, and this many may.
        pub fair_share: f64,
        pub stalls: usize,
        /// What a stall multiplies the smoothing width by.
        pub sharpening: f64,
        pub may_leap: bool,
    }

    impl Patience {
        pub const IN_A_DIVE: Self = Self { rounds: 6, fair_share: 0.1, stalls: 1, sharpening: 1.0, may_leap: false };
        pub const FOR_A_CASE: Self = Self { rounds: 60, fair_share: 0.02, stalls: 4, sharpening: 0.7, may_leap: true };

        /// All these rounds, however little they bring, narrowing the smoothing to a quarter.
        pub fn fixed(rounds: usize) -> Self {
            let sharpening = 0.25_f64.powf(1.0 / rounds.real());
            Self { rounds, fair_share: f64::INFINITY, stalls: rounds, sharpening, may_leap: false }
        }
    }

    /// Cells of the multipliers' grid for each pair of objects. The longer the search, the more a fine grid saves.
    pub const CELLS_PER_PAIR: usize = 1;
    /// The fewest cells, and the most cells times objects times lines. Beyond that, tuning at the root takes seconds.
    pub const FEWEST_CELLS: usize = 64;
    pub const MOST_OBJECT_CELLS: usize = 150_000;
    /// Vertices of all trees together, past which no object is repeated.
    pub const UNFOLDED_VERTICES: usize = 400;
    /// Cells to which the grid may shrink to fit the memory. With fewer, the bound is of no use.
    pub const LEAST_CELLS: usize = 12;
    /// Bounds evaluated in a case's first dive, which tries for the proof at once.
    pub const SHORT_DIVE: usize = 1_000;
    /// The factor by which each pass should outlast the one before, so that all before the last cost little.
    pub const PASS_GROWTH: f64 = 8.0;
    /// The factor up to which a pass goes for the proof instead. Estimates that far ahead are too high.
    pub const LAST_PASS_GROWTH: f64 = 150.0;
    /// The least factor that a pass is taken to have grown by, or aims at.
    pub const LEAST_PASS_GROWTH: f64 = 1.2;
    /// The first two passes each close the gap divided by this, and a later stride grows by at most the factor.
    pub const FIRST_STRIDES: f64 = 8.0;
    pub const STRIDE_GROWTH: f64 = 2.0;
    /// A pass is given up when it has taken this many times its estimate, or a short dive. The next may take that much more.
    pub const OVERRUN: f64 = 6.0;
    /// The part of a thread's time that the tree can count on.
    pub const USUAL_SHARE_PERCENT: usize = 50;
    /// The percentage of a pass's effort that it earns for improving the case's multipliers.
    pub const TUNING_PERCENT: usize = 15;
    /// The fewest and most rounds in which that is spent.
    pub const EARNED_ROUNDS: Range<usize> = 10..300;
    /// Multipliers go stale once better plans have closed the gap divided by this.
    pub const STALE_DIVISOR: i64 = 4;
    /// How much the latest subtree counts in the typical size of those at its depth.
    pub const LATEST_SUBTREE_WEIGHT: f64 = 0.25;
    /// Words after which a list of states loses its older half: scanning it would cost more than it saves.
    pub const LONGEST_LIST: usize = 16_000;
    /// Parts of the table of states that threads lock apart.
    pub const MEMO_SHARDS: usize = 64;
    /// Effort of a node apart from its Lagrangian bound, for each object and line.
    pub const NODE_EFFORT: Effort = 10;
    /// Bounds in a typical subtree above which its root gets multipliers of its own, which cost about half that.
    pub const WORTH_TUNING: f64 = 800.0;
    /// The smoothing width as a share of the gap for each final: smoothing must not eat the gap.
    pub const WIDTH_BY_GAP: f64 = 0.3;
    /// Its limits, as shares of a typical step's cost. Below the first, the multipliers barely move.
    pub const WIDTHS_BY_COST: Range<f64> = 0.012..0.06;
    /// Finals that are counted beyond those that are left, so that the width stays narrow near the leaves.
    pub const SPARE_CHOICES: usize = 2;
    /// The factor by which multipliers leap to test whether the deadlines can be met at all.
    pub const LEAP: f32 = 16.0;
    /// They leap when the gap is more than their worth divided by this.
    pub const FAR_IN_WORTHS: f64 = 8.0;
    /// Multipliers worth this many times the usual are tried again from that.
    pub const INFLATED: f64 = 4.0;
    /// Subgradient steps between two exact bounds, each of which costs about one step.
    pub const STEPS_IN_A_ROUND: usize = 12;
    /// The share by which the smoothing narrows within a round, and about what the round takes, in bounds.
    pub const NARROWING_IN_A_ROUND: f32 = 0.3;
    pub const ROUND_IN_BOUNDS: Effort = 48;
    /// Effort of a bound, for each vector of its tables and each vertex; and of a step's forecast, for each vertex.
    pub const VECTOR_EFFORT: Effort = 4;
    pub const PLACE_EFFORT: Effort = 50;
    pub const FORECAST_EFFORT: Effort = 3;
    /// Smoothing widths of profit over which an open final goes from skipped to made.
    pub const CHOICE_WIDTHS: f32 = 8.0;
    /// The least weight of a vertex, from which it can still recover.
    pub const LEAST_WEIGHT: f32 = 1e-4;
    /// The step of the weights that split an object's cost, in smoothing widths. Five times this diverges.
    pub const WEIGHT_RATE: f32 = 0.8;
    /// The step of the multipliers, in smoothing widths. Seven times this diverges.
    pub const MULTIPLIER_RATE: f32 = 0.14;
    /// The share of its velocity that a multiplier keeps from step to step, at most.
    pub const MOST_MOMENTUM: f32 = 0.98;
    /// Copies started in a cell below which its weights move only in proportion, so that noise moves none.
    pub const LEAST_FLOW: f32 = 0.003;
    /// Excess copies in a cell above which its multiplier rises no faster, against overshooting.
    pub const MOST_EXCESS: f32 = 2.0;
}

pub mod learning {
    use crate::units::Effort;

    /// Steps that a literal's causes are followed to show that a nogood does not need it. More rarely remove one.
    pub const REDUNDANCY_DEPTH: usize = 6;
    /// Decision levels up to which a nogood is kept for good, as in the Glucose solver.
    pub const PRECIOUS_LEVELS: u32 = 2;
    /// How much each conflict counts against the next in choosing decisions.
    pub const ACTIVITY_DECAY: f64 = 0.94;
    /// Conflicts in a unit of the Luby sequence of restarts.
    pub const RESTART_CONFLICTS: u32 = 50;
    /// Events in one propagation after which each is checked for a cycle. Sound propagations seldom get there.
    pub const SUSPICIOUSLY_MANY_EVENTS: usize = 1_000;
    /// Nogoods at which the less used half is first forgotten, to keep propagation fast.
    pub const FIRST_CLAUSE_LIMIT: usize = 2_000;
    /// Nogoods by which that limit then rises each time.
    pub const CLAUSE_LIMIT_STEP: usize = 200;
    /// Measured bytes for each ordered pair of tasks that may meet, each further clause, and each pair of any tasks.
    pub const BYTES_PER_PAIR: f64 = 1_600.0;
    pub const BYTES_PER_CLAUSE: f64 = 400.0;
    pub const BYTES_PER_TABLE_ENTRY: f64 = 32.0;
    /// Choices that ordering the parts of one user may add; more slow the search down.
    pub const MOST_SYMMETRY_CHOICES: usize = 20_000;
    /// Effort after which a second solver tries to halve the gap. Easy proofs come sooner.
    pub const EFFORT_BEFORE_PROBING: Effort = 50_000_000;
    /// The relative gap below which halving it is about as hard as closing it.
    pub const GAP_WORTH_PROBING: f64 = 0.02;
    /// About what building a solver takes.
    pub const SETUP_EFFORT: Effort = 1_000_000;
}

pub mod coarse {
    use crate::units::{Bytes, Effort};

    /// Cells of the first grid times links between groups and finals, so that the first bound comes within a second.
    pub const FIRST_CELLS: usize = 8_000;
    /// The fewest and most cells of the first grid.
    pub const FIRST_GRID: std::ops::Range<usize> = 4..12;
    /// Links above which a group's work is split evenly among its finals: a weaker model, with far fewer rows.
    pub const MOST_LINKS: usize = 4_000;
    /// Matrix entries up to which the simplex method is fast enough to branch.
    pub const BRANCHING_ENTRIES: usize = 30_000;
    /// Gaps by which the linear bound may lie above the best bound for branching to be worth its seconds.
    pub const MOST_GAPS_BEHIND: i64 = 1;
    /// Nodes times matrix entries on the first grid, a fraction of a second, and at most. Branching cannot be paused,
    /// so it doubles only from grid to grid.
    pub const NODE_BUDGETS: std::ops::Range<usize> = 250_000..4_000_000;
    /// About what a node takes, for each matrix entry.
    pub const NODE_EFFORT_PER_ENTRY: Effort = 400;
    /// About what the next grid takes, for each matrix entry of the last.
    pub const EFFORT_PER_ENTRY: Effort = 5_000;
    /// Measured peak memory for each matrix entry, which is less for a linear program than for a MIP.
    pub const BYTES_PER_ENTRY: Bytes = 300;
    /// Measured memory for an object's links to its finals.
    pub const BYTES_PER_LINK: Bytes = 150;
}

pub mod highs {
    use crate::units::Bytes;

    /// HiGHS's measured peak memory for each matrix entry, with room for its factors and cuts.
    pub const BYTES_PER_ENTRY: Bytes = 700;
    /// Memory for each matrix entry of an export, while its names and its text exist.
    pub const EXPORT_BYTES_PER_ENTRY: Bytes = 250;
    /// Matrix entries beyond which the simplex method is slow to solve the root of a time-indexed model.
    pub const SIMPLEX_ENTRIES: usize = 8_000;
}

/// A *blur* is a smoothing width, as the share of the gap by which it raises the bound.
pub mod lowering {
    use std::ops::{Range, RangeInclusive};

    use crate::units::Effort;

    /// Effort that a relaxation must earn before it starts on a small instance, most of which are proved sooner.
    pub const WAIT_IF_SMALL: Effort = 12_000_000;
    /// The limits of the blur at which a run for the root ends. Below them the multipliers barely move.
    pub const BLURS: Range<f32> = 0.006..0.03;
    /// The blur from which a run starts again when the last one was stuck, and the ratio of one width to the next.
    pub const HOT_BLUR: f32 = 0.3;
    pub const WIDTH_RATIO: f32 = 3.0;
    /// The blurs of a run for a branch, which must first move far from its parent's multipliers.
    pub const BRANCH_BLURS: [f32; 4] = [0.04, 0.08, 0.16, 0.32];
    /// Steps at one width at most, for the root and for a branch. Many branches beat well-tuned ones.
    pub const ROOT_STEPS: usize = 120;
    pub const BRANCH_STEPS: usize = 24;
    /// A descent has stalled when a block of steps gains less than this share of its blur. Momentum needs the first blocks.
    pub const STALL: f64 = 0.05;
    pub const BLOCK_STEPS: usize = 12;
    pub const LEAST_BLOCKS: usize = 3;
    /// It has strayed when it lies this many blurs above its least value at the same width.
    pub const STRAY: f64 = 2.0;
    /// Effort from which a run is too long to repeat on the first grid, about two seconds.
    pub const LONG_RUN: Effort = 700_000_000;
    /// Runs for the root before any branching, and on one grid at most.
    pub const FIRST_RUNS: usize = 4;
    pub const MOST_RUNS_ON_A_GRID: usize = 12;
    /// A run's fall as a share of the gap: above the first, the smoothing still holds the bound up and not the grid;
    /// below the second, the run was stuck; below the third, branching is tried; below the fourth, it is preferred.
    pub const SMOOTHING_FALL: f64 = 0.25;
    pub const STUCK_FALL: f64 = 0.1;
    pub const SETTLED_FALL: f64 = 0.05;
    pub const SLIGHT_PROMISE: f64 = 0.005;
    /// The share of the gap that a grid must lose to be refined, since every later step then takes twice as long.
    pub const GRID_LOSS_THAT_MATTERS: f64 = 0.07;
    /// Branching this many times as long as the root's last run gives the root another.
    pub const ROOT_DUE_AFTER: usize = 20;
    /// How often a cell is halved for the exact bound. Beyond the least, that takes at most a run's effort over the divisor.
    pub const HALVINGS: RangeInclusive<u32> = 2..=8;
    pub const BOUND_EFFORT_DIVISOR: usize = 2;
}

pub mod unfolded {
    use crate::units::Bytes;

    /// Vertices of all trees above which the first grids alone would take many seconds.
    pub const MOST_VERTICES: usize = 20_000;
    /// Measured memory for a vertex on the first grid.
    pub const BYTES_PER_VERTEX: Bytes = 1_500;
    /// Vertices of a tree whose object it has already. More rarely change the bound.
    pub const REPEATS: usize = 16;
    /// Lines up to which eight classes lose nothing against sixteen. On 30 lines, sixteen lose nothing against all.
    pub const LINES_IN_EIGHT_CLASSES: usize = 12;
    /// Vertices times lanes up to which each class has its own shares. That closes up to a tenth more of the gap,
    /// but takes as many times the memory.
    pub const MOST_SHARES_BY_CLASS: usize = 12_000;
    /// The fewest cells of the first grid.
    pub const FIRST_CELLS: usize = 12;
    /// Vertices that blur the bound by about one width.
    pub const VERTICES_PER_CHOICE: usize = 6;
    /// Widths within which the minimum of two costs is rounded off.
    pub const REACH: f32 = 2.0;
    /// The step of the rates, in widths for each typical production time, and their momentum at most.
    pub const RATE_STEP: f32 = 0.6;
    pub const MOST_MOMENTUM: f32 = 0.95;
    /// Overbooking, in lines for each line, above which a rate rises no faster, against overshooting.
    pub const MOST_EXCESS: f32 = 2.0;
    /// The factor by which a rate's step grows while it keeps its direction, and its limit.
    pub const BOOST_GROWTH: f32 = 1.05;
    pub const MOST_BOOST: f32 = 10.0;
    /// The share of the horizon over which overbooking is averaged into a trend, and how much more that counts.
    pub const TREND_SPAN: f32 = 0.1;
    pub const TREND_WEIGHT: f32 = 4.0;
    /// The step of the shares, in widths, and their momentum. Two and a half times this step oscillates.
    pub const SHARE_STEP: f32 = 1.0;
    pub const SHARE_MOMENTUM: f32 = 0.9;
    /// Starts at an edge below which its shares move only in proportion, so that noise moves none.
    pub const LEAST_FLOW: f32 = 0.003;
}

pub mod pooled {
    use crate::units::Bytes;

    /// The fewest cells of the first grid, on which the first bound comes within a fraction of a second.
    pub const FIRST_CELLS: usize = 16;
    /// The factor by which that may grow where the deadlines that matter lie early in a long horizon.
    pub const MOST_ZOOM: usize = 8;
    /// The steps of the moments' multipliers, of the finals' shares and of the lines' rates, in widths over curvature.
    pub const POOLED_RATE: f32 = 0.5;
    pub const SHARE_RATE: f32 = 0.5;
    pub const LINE_RATE: f32 = 0.3;
    /// The share of its velocity that a multiplier keeps from step to step at most, and how fast it gets there.
    pub const MOST_MOMENTUM: f32 = 0.9;
    pub const MOMENTUM_GROWTH: f32 = 0.2;
    /// The variance that a start has within its cell, as a share of the final.
    pub const VARIANCE_IN_A_CELL: f32 = 0.25;
    /// Times over the horizon that a curvature falls to about a third on its way to earlier moments.
    pub const CURVATURE_FADING: f32 = 4.0;
    /// The least curvature of a moment, as a share of the largest; and that of a share, so that it moves by half at most.
    pub const LEAST_CURVATURE_SHARE: f32 = 0.05;
    pub const LEAST_SHARE_CURVATURE: f32 = 2.0;
    /// The factor by which a moment's step grows while it keeps its direction, and its limit. Some optima lie far off.
    pub const BOOST_GROWTH: f32 = 1.1;
    pub const MOST_BOOST: f32 = 100.0;
    /// The factor on that when it turns round.
    pub const BOOST_CUT: f32 = 0.5;
    /// Lines nearest the warehouse that get multipliers of their own. Finals rarely spread over more.
    pub const MOST_LINES: usize = 48;
    /// Measured memory for a link between a group and a final on the first grid.
    pub const BYTES_PER_LINK: Bytes = 1_500;
}

pub mod packing {
    use super::annealing::Odds;
    use crate::units::{Bytes, Effort};

    /// The settings of one run. They were found by an evolution strategy on instances of 150 to 1,000 objects.
    #[derive(Clone, Copy, Debug)]
    pub struct Profile {
        /// The first temperature, in production times for each final that a step has on average; and how far it falls.
        pub heat: f64,
        pub cooling: f64,
        /// The first weight of haste at most, in points for each tick; that of lateness, in prizes for each production time.
        pub haste: f64,
        pub lateness: f64,
        /// The weight of idle time, as a share of what it would cost if it delayed every later final.
        pub idle: f64,
        /// The share by which a violated weight rises in a sweep, and the part of that by which another falls.
        pub growth: f64,
        pub relief: f64,
        /// The factor by which the least weight rises over the run, and by which one weight may exceed the least.
        pub lift: f64,
        pub spread: f64,
        /// The part of the run in which no final is dropped, since the first layout breaks nearly everything.
        pub settling: f64,
        /// The share of the guide's finals that the first layout leaves out, if they compete.
        pub caution: f64,
        /// A factor on the first weight of haste, and its root on that of lateness.
        pub firmness: f64,
    }

    /// Where most of the score is for meeting deadlines, and where it is for early delivery.
    #[rustfmt::skip]
    pub const FOR_DEADLINES: Profile = Profile {
        heat: 0.45, cooling: 4.0, haste: 3.8, lateness: 0.09, idle: 0.07, growth: 0.03, relief: 0.3, lift: 28.0,
        spread: 20.0, settling: 0.06, caution: 0.025, firmness: 1.0,
    };
    #[rustfmt::skip]
    pub const FOR_DELIVERIES: Profile = Profile {
        heat: 0.22, cooling: 11.0, haste: 0.5, lateness: 0.09, idle: 0.07, growth: 0.045, relief: 0.08, lift: 6.0,
        spread: 9.0, settling: 0.22, caution: 0.01, firmness: 1.0,
    };
    /// For fitting finals into a good plan: a steady heat, at which it keeps its shape.
    #[rustfmt::skip]
    pub const FOR_INSERTION: Profile = Profile {
        heat: 0.6, cooling: 1.0, haste: 3.8, lateness: 0.09, idle: 0.07, growth: 0.045, relief: 0.3, lift: 1.0,
        spread: 600.0, settling: 0.0, caution: 0.0, firmness: 4.0,
    };
    /// Effort for each step between two adjustments of the weights there. At a quarter of it, finals are dropped too soon.
    pub const INSERTION_SWEEP_PER_STEP: Effort = 400;
    /// Places tried for a final that is inserted, and how likely one that the guide does not make is chosen.
    pub const PLACES_TRIED: usize = 30;
    pub const LEAST_PROMISE: f64 = 0.01;
    /// The share of a prize by which the layout may fall behind the best plan before it starts from that again.
    pub const MOST_SETBACK: f64 = 0.5;
    /// Factors on the heat in the first runs. The best heat varies between instances far more than the rest.
    pub const SCOUTED_HEATS: [f64; 2] = [2.0, 1.0];
    /// Each run's settings differ from the best run's by up to this power of two, so that they adapt.
    pub const JITTER: f64 = 0.6;
    /// Effort for each step in the first run, and how often that doubles, every second run.
    pub const FIRST_RUN_PER_STEP: Effort = 25_000;
    pub const MOST_DOUBLINGS: usize = 6;
    /// The share of the runs that are for insertion, where a final could be added.
    pub const INSERTION_SHARE: f64 = 0.5;
    /// The starts of the others; and the same once a guide has led to the best of the runs that began afresh.
    pub const ODDS: Odds = Odds { new_guide: 0.2, known_guide: 0.2, incumbent: 0.6 };
    pub const ODDS_IF_GUIDED: Odds = Odds { new_guide: 0.7, known_guide: 0.7, incumbent: 1.0 };
    /// The share of a final's best gain that its prize must be for the profile for deadlines.
    pub const PRIZE_SHARE_THAT_COUNTS: f64 = 0.25;
    /// The first weight of haste for each final that a line makes, and its least value.
    pub const HASTE_BY_FINALS: f64 = 0.5;
    pub const LEAST_HASTE: f64 = 0.3;
    /// Effort of any run at most, a few seconds.
    pub const LONGEST_RUN: Effort = 1_000_000_000;
    /// How often in a run its layout could be offered as a plan.
    pub const OFFERS: f64 = 50.0;
    /// Moves in a thousand that add or drop a final. Each costs about twenty others.
    pub const TOGGLES_PER_THOUSAND: u32 = 6;
    /// Moves in a hundred that go to a hasty or late step, and how many steps before it on its line they reach.
    pub const FOCUSED_PER_HUNDRED: u32 = 40;
    pub const FOCUS_REACH: usize = 5;
    /// Steps that may be forced in with one final at the start of a run.
    pub const MOST_FORCED: usize = 2_000;
    /// Objects above which a run would make too few moves for each to beat the construction.
    pub const MOST_OBJECTS: usize = 20_000;
    /// Steps that one move may add or drop with a final. Larger changes are never accepted, and cost much to weigh.
    pub const MOST_TOGGLED: usize = 24;
    /// Memory for a step in the layout, the graph and the construction that starts a run.
    pub const BYTES_PER_STEP: Bytes = 400;
}

pub mod certify {
    use crate::units::Bytes;

    /// The share of the time limit in which the plan is sought. Most proofs come far sooner.
    pub const SOLVING_SHARE: f64 = 0.3;
    /// The shares of the time left for finding each kind of evidence. The rest is for checking and writing it.
    pub const MULTIPLIER_SHARE: f64 = 0.6;
    /// The refutation is told to stop after the first share, and no longer waited for after the second.
    pub const REFUTATION_SHARES: [f64; 2] = [0.8, 0.88];
    /// The multipliers' share where one thread has a refutation to find afterwards.
    pub const LONE_MULTIPLIER_SHARE: f64 = 0.1;
    /// How many times more effort the relaxation with the lowest bound gets than the other.
    pub const LEADER_FACTOR: usize = 5;
    /// Memory for the multipliers of all nodes, which keeps a certificate to some tens of megabytes.
    pub const MULTIPLIER_BYTES: Bytes = 50 << 20;
    /// Objects above which no refutation is tried: its formula grows with their square.
    pub const MOST_OBJECTS: usize = 64;
    /// Ticks up to which a time is a single digit, which propagates best.
    pub const SINGLE_DIGIT: i64 = 400;
    /// The base of the low digits of long times, and the largest top digit.
    pub const BASE: i64 = 8;
    pub const TOP_DIGIT: i64 = 64;
    /// CaDiCaL's measured memory for each clause of the formula.
    pub const BYTES_PER_CLAUSE: Bytes = 200;
    /// Measured memory for each number of its proof: as it is traced, trimmed, and then written as text.
    pub const BYTES_PER_PROOF_NUMBER: Bytes = 9;
    /// Numbers in a proof at most, so that its text stays below the limit on a file's size.
    pub const LARGEST_PROOF: usize = 110_000_000;
}

pub mod energy {
    /// Objects at most: its time grows with their fourth power.
    pub const MOST_OBJECTS: usize = 200;
    /// Finals at most. It lets each have the factory to itself, which is far from the truth for more.
    pub const MOST_FINALS: usize = 6;
    /// Times that one start is put off. It rarely takes more than three, but long times could creep.
    pub const MOST_ROUNDS: usize = 20;
}

pub mod milp {
    /// Branching starts again when a better plan would shrink the model to less than this share.
    pub const RESTART_SHARE: f64 = 0.7;
}

pub mod justification {
    use std::ops::Range;

    use super::annealing::Odds;
    use crate::units::Bytes;

    /// The range of first temperatures, in production times by the root of the number of finals; and how far they fall.
    pub const HEATS: Range<f64> = 0.015..0.3;
    pub const COOLING: f64 = 20.0;
    /// The weight of lateness, in prizes for each production time.
    pub const LATENESS: f64 = 0.1;
    /// Schedules in the first run, and how often that doubles from run to run.
    pub const FIRST_RUN: usize = 100;
    pub const MOST_DOUBLINGS: usize = 8;
    /// Backward and forward passes that a change gets to pay off. The second often mends what the first upset.
    pub const ROUND_TRIPS: usize = 2;
    pub const ODDS: Odds = Odds { new_guide: 0.3, known_guide: 0.3, incumbent: 1.0 };
    /// The share of a final that a guide must make for a draft to take it.
    pub const LEAST_MADE: Range<f64> = 0.3..0.7;
    /// Production times by which a final is hurried, that a shake spans, and by which it moves a step, as powers of two.
    pub const HURRY_POWERS: Range<f64> = -2.0..3.5;
    pub const SHAKE_WIDTH_POWERS: Range<u32> = 0..4;
    pub const SHAKE_NOISE_POWERS: Range<u32> = 0..5;
    /// The percentages of changes that add or drop a final, and that hurry one. The rest shake some steps.
    pub const TOGGLE_PERCENT: u32 = 6;
    pub const HURRY_PERCENT: u32 = 60;
    /// A final that others need counts its trip this many times less than its start, which delays all of them.
    pub const USED_FINAL_TRIP_DIVISOR: i64 = 32;
    /// Memory for an object in the drafts and the passes.
    pub const BYTES_PER_OBJECT: Bytes = 250;
}
