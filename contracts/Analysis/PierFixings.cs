namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>The connections of an X-LAM pier, which set its stiffness.</summary>
/// <param name="HoldDowns">At each end: hold-downs on concrete, and straps on timber.</param>
/// <param name="Brackets">Along its foot.</param>
/// <param name="HeadBrackets">Along its top, under the floor.</param>
/// <param name="JointScrews">In each of its vertical joints; none if it is one panel.</param>
/// <param name="Toe">The share of its length on which it bears when it rocks.</param>
/// <param name="Lift">The share of its overturning moment that stretches the hold-downs. Its weight holds the rest.</param>
public sealed record PierFixings(Fixing HoldDowns, Fixing Brackets, Fixing HeadBrackets, Fixing JointScrews, double Toe, double Lift);

/// <param name="Product">A name from the catalogue.</param>
public sealed record Fixing(string Product, int Count);
