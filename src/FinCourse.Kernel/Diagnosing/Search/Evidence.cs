namespace FinCourse.Kernel.Diagnosing;

/// <summary>How well a changed cell agrees with what it is compared with.</summary>
internal enum Evidence
{
    None,

    /// <summary>
    /// Exactly, but only on the notebook's own values. Its formula may rest on how those are related.
    /// </summary>
    OnOwnValues,

    /// <summary>On every set of values.</summary>
    OnEverySet,
}
