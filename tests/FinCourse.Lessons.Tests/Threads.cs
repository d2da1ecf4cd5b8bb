// These tests often wait for a lesson that another is running, so more can run at once than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 3)]
