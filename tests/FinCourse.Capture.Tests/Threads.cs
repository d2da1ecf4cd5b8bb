// These tests mostly wait for a clock, so more can run at once than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]
